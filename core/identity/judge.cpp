#include "core/identity/judge.h"

#include <algorithm>

#include "core/identity/looks.h"
#include "core/identity/transits.h"

namespace floortrace {
namespace {

void add_look(Evidence& evidence, const LookModel& model, const LookSum& a, const LookSum& b,
              bool in_one_camera) {
  double log_odds = look_odds(model, a, b, in_one_camera);
  // Two people in one place share a background and get into each other's boxes, so they look more
  // alike than usual. That effect fades as more of each is seen elsewhere.
  constexpr double kLooksForHalf = 15;
  const double looks = std::min(a.count, b.count);
  if (evidence.miss_m) log_odds *= (1 + looks / (looks + kLooksForHalf)) / 2;
  evidence.log_odds += log_odds;
  if (const std::optional<double> cosine = cosine_of(a, b))
    evidence.appearance_distance = 1 - *cosine;
  if (evidence.transit) evidence.transit->look_odds = log_odds;
}

bool holds(const Members& members, const Segment* segment) {
  return std::ranges::binary_search(members, segment, starts_before);
}

}  // namespace

bool follows(const Cluster& later, const Cluster& earlier) {
  return later.start_s() > std::max(earlier.start_s(), earlier.end_s() - kHandoverOverlapS) &&
         later.end_s() > earlier.end_s();
}

// Being hidden for a while, or walking from one camera to the next, is no absence from the site.
bool Judge::is_absence(const Cluster& earlier, const Cluster& later, const Gap& gap) const {
  constexpr double kGoneS = 1;
  constexpr double kSurelyGoneS = 3;
  constexpr double kLongestHiddenS = 10;
  constexpr double kSlowestWalkMps = 0.7;
  if (gap.seconds() <= kGoneS) return false;
  const bool is_on_floor = !gap.before->fixes.empty() && !gap.after->fixes.empty();
  const bool left_site = is_on_floor && continuity_.leaves_site(earlier, *gap.before);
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
            !continuity_.standing(earlier, later, gap));
  }
  const Route* route = route_across(model_.transits, gap);
  // A walk takes about the same time for everybody. Coming back to the site does not.
  constexpr double kWidestWalkSpread = 0.45;
  if (route != nullptr && route->spread < kWidestWalkSpread && is_usual_for(*route, gap))
    return false;
  if (!is_on_floor) return gap.seconds() > horizon_s();
  const double metres = distance(gap.before->fixes.back().point, gap.after->fixes.front().point);
  return left_site || (gap.seconds() > horizon_s() && metres < kSlowestWalkMps * gap.seconds());
}

// The likelier of following the walk and of a transit, without looks.
std::optional<Evidence> Judge::across(const Cluster& earlier, const Cluster& later,
                                      const Gap& gap) const {
  const LinkOptions& options = context_.options.link;
  if (gap.seconds() > options.max_gap_s ||
      (!options.follows_returns && is_absence(earlier, later, gap)))
    return std::nullopt;
  const std::optional<Evidence> walk = continuity_.across(earlier, later, gap);
  // Transit time is never used without appearance.
  if (model_.transits.portals.empty() || earlier.look().is_empty() || later.look().is_empty())
    return walk;
  // Floor positions are sometimes metres off, so being out of reach is a cost and not a veto.
  constexpr double kCostPerMetre = 0.8;
  const double by_transit = transit_odds(model_.transits, gap, context_.scene) -
                            kCostPerMetre * continuity_.metres_beyond_reach(gap);
  if (walk && walk->log_odds >= by_transit) return walk;
  Evidence evidence{.log_odds = by_transit, .gap_s = gap.seconds(), .transit = Transit()};
  if (const Route* route = route_across(model_.transits, gap))
    evidence.transit = {0, static_cast<int>(std::lround(route->count)), route->usual_s};
  return evidence;
}

// On the floor by where they stand; without one, by whether the cameras are known to overlap.
std::optional<Evidence> Judge::at_once(const Cluster& a, const Cluster& b) const {
  constexpr double kInTwoViewsOdds = -12;
  if (std::optional<Evidence> by_place = continuity_.at_once(a, b)) return by_place;
  std::optional<Evidence> worst;
  find_concurrent(a, b, [&](const Segment& one, const Segment& other) {
    const double seconds = std::min(one.end_s, other.end_s) - std::max(one.start_s, other.start_s);
    if (one.camera() == other.camera() || seconds <= kHandoverOverlapS) return false;
    const auto known = model_.overlaps.find(std::minmax({one.camera(), other.camera()}));
    const double log_odds = known == model_.overlaps.end() ? kInTwoViewsOdds : known->second;
    if (!worst || log_odds < worst->log_odds) worst = Evidence{log_odds, -seconds};
    return false;
  });
  return worst;
}

// The change in the gaps' evidence if the two were merged: that opens gaps between them, and closes
// gaps within each.
std::optional<Evidence> Judge::interleaved(const Cluster& a, const Cluster& b) const {
  const double from_s = std::max(a.start_s(), b.start_s());
  const double to_s = std::min(a.end_s(), b.end_s());
  const Members of_a = a.around(from_s, to_s);
  const Members of_b = b.around(from_s, to_s);
  Members both;
  std::ranges::merge(of_a, of_b, std::back_inserter(both), starts_before);
  const std::vector<Gap> gaps = gaps_among(both);

  const std::optional<Evidence> together = at_once(a, b);
  // Where both were seen at once, that is the evidence, and their gaps can only cost something.
  const auto counted = [&](double log_odds) {
    return together ? std::min(0.0, log_odds) : log_odds;
  };
  std::optional<Evidence> best;
  double change = 0;
  double weakest = 0;
  double costs = 0;
  for (const Gap& gap : gaps) {
    const bool is_from_a = holds(of_a, gap.before);
    if (is_from_a == holds(of_a, gap.after)) continue;
    const std::optional<Evidence> evidence = is_from_a ? across(a, b, gap) : across(b, a, gap);
    const double log_odds = evidence ? evidence->log_odds : 2 * kWorstGapOdds;
    change += counted(log_odds);
    weakest = std::min(weakest, log_odds);
    costs += std::min(0.0, log_odds);
    if (evidence && (!best || evidence->log_odds > best->log_odds)) best = evidence;
  }
  if (together) best = together;
  if (!best) return std::nullopt;
  bool breaks_a_walk = false;
  for (const auto& [cluster, members] : {std::pair(&a, &of_a), std::pair(&b, &of_b)}) {
    for (const Gap& gap : gaps_among(*members)) {
      const auto kept = std::ranges::lower_bound(gaps, gap.after, starts_before, &Gap::after);
      if (kept != gaps.end() && *kept == gap) continue;
      const std::optional<Evidence> own = across(*cluster, *cluster, gap);
      breaks_a_walk = breaks_a_walk || (own && !own->transit);
      change -= counted(std::max(kWorstGapOdds, own ? own->log_odds : kWorstGapOdds));
    }
  }
  // A gap with a usual transit time is no evidence against having been seen on the way. And several
  // new gaps on the same unknown route should not each pay the full cost.
  if (!together && !breaks_a_walk) change = std::max(change, (weakest + costs) / 2);
  // Two people who take turns in view shorten each other's gaps too, so many gaps say no more
  // than the best of them.
  const double most = together ? 0 : std::max(best->log_odds, 0.0);
  best->log_odds = std::min(change, most) + (together ? together->log_odds : 0);
  return best;
}

std::optional<Evidence> Judge::weigh(const Cluster& a, const Cluster& b) const {
  if (starts_before(&b.first(), &a.first())) return weigh(b, a);
  std::optional<Evidence> evidence;
  if (follows(b, a)) {
    evidence = across(a, b, {&a.last(), &b.first()});
    const std::optional<Evidence> together = continuity_.at_once(a, b);
    if (together && (!evidence || together->log_odds > evidence->log_odds)) evidence = together;
  } else {
    evidence = interleaved(a, b);
  }
  if (evidence) add_look(*evidence, model_.looks, a.look(), b.look(), a.shares_a_view_with(b));
  return evidence;
}

Evidence Judge::weigh_simultaneous(const Segment& segment, const Segment& beside,
                                   const LookSum& rest) const {
  Evidence evidence = at_once(Cluster({&segment}), Cluster({&beside})).value_or(Evidence());
  add_look(evidence, model_.looks, segment.look, rest, false);
  return evidence;
}

std::optional<Evidence> Judge::weigh_gap(const Cluster& earlier, const Cluster& later,
                                         const Gap& gap, const LookSum& before,
                                         const LookSum& after) const {
  std::optional<Evidence> evidence = across(earlier, later, gap);
  if (evidence)
    add_look(*evidence, model_.looks, before, after, gap.before->camera() == gap.after->camera());
  return evidence;
}

}  // namespace floortrace
