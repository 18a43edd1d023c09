#include "core/identity/judge.h"

#include <algorithm>

#include "core/identity/exclusion.h"
#include "core/identity/transits.h"

namespace floortrace {
namespace {

constexpr std::size_t kMostRemembered = 1'000'000;

bool has_look(const Members& members) {
  return std::ranges::any_of(members, [](const Segment* each) { return !each->look.is_empty(); });
}

Appearance look_of(const Members& members) {
  Appearance look;
  for (const Segment* member : members) look.add(member->look);
  return look;
}

}  // namespace

// The terms of a person's score that come from place and time: one for each member's arrival.
class Judge::Walk {
 public:
  Walk(const Judge& judge, const Members& members) : judge_(judge), members_(members) {
    so_far_.reserve(members.size());
    SoFar all{members.front()};
    for (const Segment* member : members) {
      if (member->end_s > all.latest->end_s) all.latest = member;
      all.stamp += stamp_of(*member);
      so_far_.push_back(all);
    }
  }

  // An arrival depends only on the members around it, and most moves leave those alone.
  double remembered_arrival(std::size_t index) const {
    const Segment& member = *members_[index];
    const Gap gap{&latest_before(index), &member};
    const double reach_s = judge_.continuity_.reach_s(gap);
    std::size_t first = index;
    while (first > 0 &&
           latest_before(first).end_s >= std::min(member.start_s, gap.before->end_s) - reach_s)
      --first;
    const std::size_t end = may_be_handover(gap) ? end_of_reach(index, reach_s) : index + 1;
    const std::uint64_t stamp =
        so_far_[end - 1].stamp - (first == 0 ? 0 : so_far_[first - 1].stamp);

    if (member.index() >= std::ssize(judge_.arrivals_)) judge_.arrivals_.resize(member.index() + 1);
    RecentArrivals& recent = judge_.arrivals_[member.index()];
    auto* known = std::ranges::find(recent, stamp, &RecentArrivals::value_type::first);
    if (known == recent.end()) *--known = {stamp, arrival_of(index)};
    std::rotate(recent.begin(), known, known + 1);
    return recent.front().second;
  }

  bool is_witnessed(std::size_t index) const {
    constexpr double kConvincingOdds = 8;
    return index > 0 && beside(index).log_odds > kConvincingOdds;
  }

  Junction junction_of(const Segment& before, std::size_t index) const {
    Junction junction{{&before, members_[index]}};
    const double reach_s = judge_.continuity_.reach_s(junction.gap);
    for_each_since(before.end_s - reach_s, index,
                   [&](const Segment& each) { junction.before.push_back(&each); });
    std::ranges::reverse(junction.before);
    junction.after.assign(&members_[index], members_.data() + end_of_reach(index, reach_s));
    return junction;
  }

 private:
  // Of the members up to one.
  struct SoFar {
    const Segment* latest = nullptr;  // The one that ends last.
    std::uint64_t stamp = 0;
  };

  static bool may_be_handover(const Gap& gap) {
    return gap.seconds() > -kHandoverOverlapS && gap.after->end_s > gap.before->end_s;
  }

  const Segment& latest_before(std::size_t index) const { return *so_far_[index - 1].latest; }

  std::size_t end_of_reach(std::size_t index, double reach_s) const {
    std::size_t end = index + 1;
    while (end < members_.size() && members_[end]->start_s <= members_[index]->start_s + reach_s)
      ++end;
    return end;
  }

  // Visits the members before `index` that last until the time, the latest start first.
  void for_each_since(double time_s, std::size_t index, const auto& visit) const {
    for (; index > 0 && latest_before(index).end_s >= time_s; --index) {
      if (members_[index - 1]->end_s >= time_s) visit(*members_[index - 1]);
    }
  }

  // The sum of the member's meetings with those before it.
  Meeting beside(std::size_t index) const {
    Meeting all;
    for_each_since(members_[index]->start_s, index, [&](const Segment& other) {
      const Meeting each = judge_.together(other, *members_[index]).value_or(Meeting());
      all = {all.log_odds + each.log_odds, each.miss_m ? each.miss_m : all.miss_m};
    });
    return all;
  }

  // The log odds that the member comes into view as it does, given those before it.
  double arrival_of(std::size_t index) const {
    const Meeting meetings = beside(index);
    const Gap gap{&latest_before(index), members_[index]};
    if (!may_be_handover(gap) ||
        judge_.together(*gap.before, *gap.after).value_or(Meeting()).miss_m)
      return meetings.log_odds + (meetings.miss_m ? 0 : unplaced(gap)) + resumption(index);
    const std::optional<Evidence> way = judge_.across(junction_of(*gap.before, index));
    return meetings.log_odds + (way ? way->log_odds : kImpossibleOdds);
  }

  // With no floor to go by, all depends on whether the cameras are known to overlap.
  double unplaced(const Gap& gap) const {
    const auto& overlaps = judge_.model_.overlaps;
    const auto known = overlaps.find(std::minmax({gap.before->camera(), gap.after->camera()}));
    return known == overlaps.end() ? -judge_.options_.unplaced_cost : known->second;
  }

  // While another camera has the person, this one either finds them afresh or goes on from where it
  // lost them.
  double resumption(std::size_t index) const {
    const Segment& member = *members_[index];
    const Segment* lost = nullptr;
    for_each_since(member.start_s - kJunctionReachS, index, [&](const Segment& each) {
      if (each.camera() == member.camera() && (lost == nullptr || each.end_s > lost->end_s))
        lost = &each;
    });
    if (lost == nullptr || lost->end_s >= member.start_s) return 0;
    return judge_.resumptions_.get(member.index(), lost->index(), [&] {
      return either(Evidence(), judge_.continuity_.between(*lost, member))->log_odds;
    });
  }

  const Judge& judge_;
  const Members& members_;
  std::vector<SoFar> so_far_;
};

bool follows(const Cluster& later, const Cluster& earlier) {
  return later.start_s() > std::max(earlier.start_s(), earlier.end_s() - kHandoverOverlapS) &&
         later.end_s() > earlier.end_s();
}

// Being hidden for a while, or walking from one camera to the next, is no absence from the site.
bool Judge::is_absence(const Junction& junction) const {
  const Gap& gap = junction.gap;
  constexpr double kGoneS = 1;
  constexpr double kSurelyGoneS = 3;
  constexpr double kLongestHiddenS = 10;
  constexpr double kSlowestWalkMps = 0.7;
  if (continuity_.watched_s(gap) <= kGoneS) return false;
  const bool is_on_floor = !gap.before->fixes.empty() && !gap.after->fixes.empty();
  const bool left_site = is_on_floor && continuity_.leaves_site(junction);
  if (gap.before->camera() == gap.after->camera()) {
    const PictureSize size = context_.scene.camera(gap.before->camera()).size;
    const bool is_in_one_spot =
        distance(gap.before->last_box().centre(), gap.after->first_box().centre()) <
        0.5 * gap.before->last_box().height;
    const bool goes_out = is_at_edge(gap.before->last_box(), size);
    const bool comes_in = is_at_edge(gap.after->first_box(), size);
    // The detector may lose somebody just short of the edge.
    return left_site || (goes_out && comes_in) ||
           ((goes_out || comes_in) && gap.seconds() > kSurelyGoneS) ||
           (gap.seconds() > (is_in_one_spot ? 2 : 1) * kLongestHiddenS &&
            !continuity_.standing(junction));
  }
  const Route* route = route_across(model_.transits, gap);
  // A walk takes about the same time for everybody, or is what many do next. Coming back to the
  // site is neither.
  constexpr double kNarrowSpread = 0.3;
  constexpr double kWidestWalkSpread = 0.45;
  if (route != nullptr && is_usual_for(*route, gap)) {
    const bool is_common = 3 * route->count > model_.transits.portals[route->from].exits;
    if (route->spread < (is_common ? kWidestWalkSpread : kNarrowSpread)) return false;
  }
  if (!is_on_floor) return gap.seconds() > kWalkHorizonS;
  const double metres = distance(gap.before->fixes.back().point, gap.after->fixes.front().point);
  return left_site || (gap.seconds() > kWalkHorizonS && metres < kSlowestWalkMps * gap.seconds());
}

// The person walked on unseen, or left the view and came into one again.
std::optional<Evidence> Judge::across(const Junction& junction) const {
  const Gap& gap = junction.gap;
  if (gap.seconds() > options_.max_gap_s || (!options_.follows_returns && is_absence(junction)))
    return std::nullopt;
  const std::optional<Evidence> walk = continuity_.across(junction);
  if (model_.transits.portals.empty()) return walk;
  // A transit time says next to nothing without a look on both sides.
  constexpr double kLooklessCost = 6;
  const double log_odds =
      transit_odds(model_.transits, gap, context_.scene) + options_.transit_bonus -
      options_.beyond_reach_cost * continuity_.metres_beyond_reach(gap) -
      (has_look(junction.before) && has_look(junction.after) ? 0 : kLooklessCost);
  return either(walk, Evidence{.log_odds = log_odds, .gap_s = gap.seconds(), .transit = Transit()});
}

std::optional<Meeting> Judge::meeting_of(const Segment& a, const Segment& b) const {
  if (const std::size_t doubled = doubled_boxes(a.tracklet, b.tracklet).size(); doubled > 0) {
    const double box_s =
        context_.run.stride_of(a.camera()) / context_.scene.camera(a.camera()).clock.rate_hz;
    return Meeting{-options_.doubled_box_cost * box_s * static_cast<double>(doubled)};
  }
  const std::optional<Evidence> by_place = continuity_.at_once(a, b);
  if (!by_place) return std::nullopt;
  const std::optional<Separation> apart = separation_of(a, b);
  const double two_places_s = apart && apart->is_two_places() ? apart->seconds : 0;
  return Meeting{by_place->log_odds - options_.two_places_cost * two_places_s, by_place->miss_m};
}

std::optional<Meeting> Judge::together(const Segment& a, const Segment& b) const {
  const double seconds = std::min(a.end_s, b.end_s) - std::max(a.start_s, b.start_s);
  if (seconds < 0) return std::nullopt;
  if (b.index() < a.index()) return together(b, a);
  const std::optional<Meeting> meeting =
      meetings_.get(b.index(), a.index(), [&] { return meeting_of(a, b); });
  if (meeting || a.camera() == b.camera() || seconds <= kHandoverOverlapS ||
      model_.overlaps.contains(std::minmax({a.camera(), b.camera()})))
    return meeting;
  // Two views that are not known to overlap are two places.
  return Meeting{-options_.two_places_cost * seconds};
}

bool Judge::clash(const Segment& a, const Segment& b) const {
  constexpr double kClashOdds = -4;
  return together(a, b).value_or(Meeting()).log_odds < kClashOdds;
}

Judge::Judge(const SolverContext& context, const SiteModel& model)
    : context_(context), options_(context.options.link), model_(model), continuity_(context) {
  refresh();
}

void Judge::refresh() {
  likeness_ = Likeness(model_.looks, options_.looks);
  arrivals_.clear();
  scores_.clear();
}

double Judge::look_score(const Members& members) const {
  std::vector<Likeness::Sighting> sightings;
  double end_s = members.front()->start_s;
  for (const Segment* member : members) {
    if (member->look.is_empty()) continue;
    sightings.push_back({&member->look, member->start_s - end_s});
    end_s = std::max(end_s, member->end_s);
  }
  return likeness_.score(sightings);
}

double Judge::score(const Members& members) const {
  if (members.empty()) return 0;
  return remembered(scores_, stamp_of(members), kMostRemembered, [&] {
    const Walk walk(*this, members);
    double total = look_score(members);
    for (std::size_t i = 1; i < members.size(); ++i) total += walk.remembered_arrival(i);
    return total;
  });
}

double Judge::gain(const Members& a, const Members& b) const {
  return score(joined(a, b)) - score(a) - score(b);
}

std::vector<bool> Judge::witnessed_arrivals(const Members& members) const {
  if (members.empty()) return {};
  const Walk walk(*this, members);
  std::vector<bool> witnessed(members.size());
  for (std::size_t i = 0; i < members.size(); ++i) witnessed[i] = walk.is_witnessed(i);
  return witnessed;
}

Link Judge::link_across(const Gap& gap, const Members& a, const Members& b) const {
  Evidence evidence{.miss_m = together(*gap.before, *gap.after).value_or(Meeting()).miss_m};
  if (!evidence.miss_m && gap.seconds() > -kHandoverOverlapS) {
    const Members both = joined(a, b);
    const auto index = std::ranges::lower_bound(both, gap.after, starts_before) - both.begin();
    evidence = across(Walk(*this, both).junction_of(*gap.before, index)).value_or(evidence);
  }
  evidence.log_odds = gain(a, b);
  const Appearance one = look_of(a);
  const Appearance other = look_of(b);
  if (const std::optional<double> cosine = cosine_of(one, other))
    evidence.appearance_distance = 1 - *cosine;
  if (evidence.transit) {
    const Route* route = route_across(model_.transits, gap);
    evidence.transit = {likeness_.odds_after_absence(one, other),
                        route == nullptr ? 0 : static_cast<int>(std::lround(route->count)),
                        route == nullptr ? 0 : route->usual_s};
  }
  return link_between(*gap.before, *gap.after, evidence);
}

}  // namespace floortrace
