#include "core/review/regroup.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

#include "core/base/statistics.h"
#include "core/review/steps.h"

namespace floortrace {
namespace {

// Two cameras never place one person further apart than this.
constexpr double kTwoPlacesM = 2;
// A link that lies between a fact's two boxes is the likeliest to be what the fact corrects.
constexpr double kBetweenPenalty = 4;

// For each tracklet, the frames at which its parts begin.
using Seams = std::map<TrackletId, std::set<int>>;

struct Bond {
  int a = 0;  // Parts.
  int b = 0;
  double log_odds = 0;
};

// Each spot gets a part of its own, so that facts alone never clash over boxes far from theirs.
Seams seams_between_spots(const Knot& knot, const Result& result) {
  std::set<Spot> spots;
  for (const Tie& tie : knot.ties) spots.insert({tie.a, tie.b});
  Seams seams;
  for (const TrackletId id : knot.tracklets) seams[id] = {INT_MIN};
  std::optional<Spot> before;
  for (const Spot spot : spots) {
    if (before && before->tracklet == spot.tracklet)
      seams[spot.tracklet].insert(
          weakest_step(result.tracklet(spot.tracklet), before->frame, spot.frame).frame);
    before = spot;
  }
  return seams;
}

class Regrouper {
 public:
  Regrouper(const Knot& knot, const Result& result, const Survey& survey, const Scene& scene)
      : knot_(knot),
        result_(result),
        survey_(survey),
        scene_(scene),
        seams_(seams_between_spots(knot, result)) {}

  Regrouping run() {
    do {
      make_parts();
    } while (!obey_facts());
    keep_steps();
    keep_links();
    revive_links();
    return std::move(out_);
  }

 private:
  const Tracklet& tracklet_of(int part) const {
    return result_.tracklet(out_.parts[part].tracklet);
  }
  int group_of(int part) const { return out_.parts[part].group; }
  double time_of(Spot spot) const { return floortrace::time_of(spot, result_, scene_); }
  bool were_found_together(int a, int b) const {
    return survey_.found_as(out_.parts[a].tracklet) == survey_.found_as(out_.parts[b].tracklet);
  }

  int part_at(Spot spot) const {
    const auto after = std::ranges::upper_bound(out_.parts, spot, {}, [](const Part& part) {
      return Spot{part.tracklet, part.first};
    });
    return static_cast<int>(after - out_.parts.begin()) - 1;
  }

  std::span<const Detection> boxes_of(int part) const {
    return within(tracklet_of(part).detections, out_.parts[part].first, out_.parts[part].last);
  }

  void make_parts() {
    out_ = {};
    members_.clear();
    apart_.clear();
    for (const auto& [tracklet, firsts] : seams_) {
      for (const int first : firsts) {
        if (first != INT_MIN) out_.parts.back().last = first - 1;
        members_.push_back({static_cast<int>(out_.parts.size())});
        out_.parts.push_back({tracklet, first, INT_MAX, members_.back().front()});
      }
    }
  }

  void unite(int a, int b) {
    const int kept = group_of(a);
    if (kept == group_of(b)) return;
    for (const int part : std::exchange(members_[group_of(b)], {})) {
      out_.parts[part].group = kept;
      members_[kept].push_back(part);
    }
  }

  // A frame in which the two parts show two things. Doubled boxes on one thing do not count.
  std::optional<Anchor> shared_frame(int a, int b) const {
    const Tracklet& one = tracklet_of(a);
    const Tracklet& other = tracklet_of(b);
    if (one.camera != other.camera || one.last_frame() < other.first_frame() ||
        other.last_frame() < one.first_frame())
      return std::nullopt;
    const std::span<const Detection> others = boxes_of(b);
    for (const Detection& box : boxes_of(a)) {
      if (clashes_with(box, others) && !knot_.is_void({one.id, box.frame}) &&
          !knot_.is_void({other.id, box.frame}))
        return Anchor{one.camera, box.frame, box.box};
    }
    return std::nullopt;
  }

  struct Company {
    double seconds = 0;
    double metres = 0;
  };

  // How long two cameras saw the two parts at once, and how far apart.
  std::optional<Company> company_of(int a, int b) const {
    const std::span<const Detection> one = boxes_of(a);
    const std::span<const Detection> other = boxes_of(b);
    if (one.empty() || other.empty() || tracklet_of(a).camera == tracklet_of(b).camera)
      return std::nullopt;
    const auto time = [this](int part, const Detection& box) {
      return time_of({out_.parts[part].tracklet, box.frame});
    };
    const double from_s = std::max(time(a, one.front()), time(b, other.front()));
    const double to_s = std::min(time(a, one.back()), time(b, other.back()));
    const std::optional<double> metres =
        metres_apart(tracklet_of(a), tracklet_of(b), from_s, to_s, scene_);
    return metres ? std::optional(Company{to_s - from_s, *metres}) : std::nullopt;
  }

  // The first two parts, one of each group, for which `holds` does.
  template <typename Test>
  std::optional<std::pair<int, int>> find_pair(int a, int b, Test holds) const {
    for (const int one : members_[group_of(a)]) {
      for (const int other : members_[group_of(b)]) {
        if (holds(one, other)) return std::pair(one, other);
      }
    }
    return std::nullopt;
  }

  std::optional<std::pair<int, int>> seen_at_once(int a, int b) const {
    return find_pair(a, b,
                     [this](int one, int other) { return shared_frame(one, other).has_value(); });
  }

  bool are_kept_apart(int a, int b) const {
    return std::ranges::any_of(apart_, [&](const Bond& pair) {
      return std::minmax({group_of(pair.a), group_of(pair.b)}) ==
             std::minmax({group_of(a), group_of(b)});
    });
  }

  Conflict conflict_between(int a, int b) const {
    Conflict conflict;
    if (const auto pair = are_kept_apart(a, b) ? std::nullopt : seen_at_once(a, b))
      conflict.place = shared_frame(pair->first, pair->second);
    const auto is_in_either = [&](Spot spot) {
      return group_of(part_at(spot)) == group_of(a) || group_of(part_at(spot)) == group_of(b);
    };
    for (const Tie& tie : knot_.ties) {
      if (is_in_either(tie.a) && is_in_either(tie.b)) conflict.involved.push_back(tie.correction);
    }
    return conflict;
  }

  int spot_frame_in(int part) const {
    for (const Tie& tie : knot_.ties) {
      for (const Spot spot : {tie.a, tie.b}) {
        if (part_at(spot) == part) return spot.frame;
      }
    }
    return out_.parts[part].first;
  }

  // Two tracklets that are seen at once and yet are one person have changed places between the
  // two spots, most likely where they come closest. False if the spots are in one frame.
  bool cut_at_crossing(int a, int b) {
    const auto [from, to] = std::minmax({spot_frame_in(a), spot_frame_in(b)});
    if (from == to) return false;
    int crossing = to;
    double most = 0;
    for (const Detection& box : within(tracklet_of(a).detections, from + 1, to)) {
      const Detection& other = tracklet_of(b).nearest(box.frame);
      const double nearness =
          box.box.height / (box.box.height + distance(box.box.foot(), other.box.foot()));
      if (other.frame == box.frame && nearness > most)
        std::tie(most, crossing) = std::pair(nearness, box.frame);
    }
    const bool cuts_a = seams_[tracklet_of(a).id].insert(crossing).second;
    return seams_[tracklet_of(b).id].insert(crossing).second || cuts_a;
  }

  // False if tracklets had to be cut further, and all must start again.
  bool obey_facts() {
    for (const Tie& tie : knot_.ties) {
      const int a = part_at(tie.a);
      const int b = part_at(tie.b);
      const bool are_one = group_of(a) == group_of(b);
      if (tie.fact == Fact::different_people && !are_one) {
        apart_.push_back({a, b});
        continue;
      }
      if (tie.fact == Fact::same_person && are_one) continue;
      const bool is_forbidden = are_one || are_kept_apart(a, b);
      const auto clash = is_forbidden ? std::nullopt : seen_at_once(a, b);
      if (clash && cut_at_crossing(clash->first, clash->second)) return false;
      if (is_forbidden || clash) {
        Conflict conflict = conflict_between(a, b);
        if (are_one) conflict.place.reset();
        out_.contradicted.try_emplace(tie.correction, std::move(conflict));
      } else {
        unite(a, b);
      }
    }
    return true;
  }

  bool try_to_unite(int a, int b) {
    if (group_of(a) != group_of(b) && (are_kept_apart(a, b) || seen_at_once(a, b))) return false;
    unite(a, b);
    return true;
  }

  bool try_to_link(int a, int b) {
    const auto are_in_two_places = [this](int one, int other) {
      const std::optional<Company> company =
          were_found_together(one, other) ? std::nullopt : company_of(one, other);
      return company && company->seconds > 0.5 && company->metres > kTwoPlacesM;
    };
    return (group_of(a) == group_of(b) || !find_pair(a, b, are_in_two_places)) &&
           try_to_unite(a, b);
  }

  std::optional<CorrectionId> fact_that_cuts(const Part& part) const {
    for (const Tie& tie : knot_.ties) {
      const auto [before, after] = std::minmax(tie.a, tie.b);
      if (tie.fact == Fact::different_people && before.tracklet == part.tracklet &&
          after.tracklet == part.tracklet && before.frame < part.first && after.frame >= part.first)
        return tie.correction;
    }
    return std::nullopt;
  }

  // From frame to frame the tracker is surer than any link.
  void keep_steps() {
    std::vector<Bond> steps;
    for (int i = 0; i < std::ssize(out_.parts); ++i) {
      const int first = out_.parts[i].first;
      if (first != INT_MIN)
        steps.push_back({i - 1, i, weakest_step(tracklet_of(i), first - 1, first).log_odds});
    }
    std::ranges::stable_sort(steps, std::greater(), &Bond::log_odds);
    for (const Bond& step : steps) {
      if (try_to_unite(step.a, step.b)) continue;
      Part& part = out_.parts[step.b];
      part.cut_by = fact_that_cuts(part);
      if (part.cut_by) continue;
      out_.torn.push_back(conflict_between(step.a, step.b));
      if (!out_.torn.back().involved.empty()) part.cut_by = out_.torn.back().involved.back();
    }
  }

  Bond bond_of(const Link& link) const {
    const auto [from, to] = ends_of(link, result_, scene_);
    if (link.kind == LinkKind::overlap)
      return {part_at(from), part_at(to), std::min(link.evidence.log_odds, 1.0)};
    Bond bond{part_at({link.from, INT_MAX}), part_at({link.to, INT_MIN}), link.evidence.log_odds};
    const auto surrounds = [&, from = from, to = to](const Tie& tie) {
      const auto [start_s, end_s] = std::minmax({time_of(tie.a), time_of(tie.b)});
      return time_of(to) > start_s && time_of(from) < end_s &&
             (were_found_together(bond.a, part_at(tie.a)) ||
              were_found_together(bond.a, part_at(tie.b)));
    };
    if (std::ranges::any_of(knot_.ties, surrounds))
      bond.log_odds = std::min(bond.log_odds, 8.0) - kBetweenPenalty;
    return bond;
  }

  void keep_links() {
    std::vector<Bond> bonds;
    bonds.reserve(knot_.links.size());
    for (const Link* link : knot_.links) bonds.push_back(bond_of(*link));
    const std::size_t link_count = bonds.size();
    // A run keeps one link for each merge, but all that cameras saw at once in one place holds a
    // person together.
    for (int a = 0; a < std::ssize(out_.parts); ++a) {
      for (int b = a + 1; b < std::ssize(out_.parts); ++b) {
        const std::optional<Company> company =
            were_found_together(a, b) ? company_of(a, b) : std::nullopt;
        if (company && company->metres < kTwoPlacesM / 2)
          bonds.push_back(
              {a, b, 2 * (1 + std::log1p(company->seconds)) * (1 - square(company->metres))});
      }
    }
    const std::vector<Bond> links(bonds.begin(),
                                  bonds.begin() + static_cast<std::ptrdiff_t>(link_count));
    std::ranges::stable_sort(bonds, std::greater(), &Bond::log_odds);
    for (const Bond& bond : bonds) try_to_link(bond.a, bond.b);
    for (const Bond& link : links) {
      if (group_of(link.a) == group_of(link.b)) continue;
      free_ends_.insert(link.a);
      free_starts_.insert(link.b);
    }
  }

  // If A goes on as D and not as B, then C, who went on as D, most likely goes on as B.
  void revive_links() {
    std::vector<const Link*> rivals = knot_.rivals;
    std::ranges::stable_sort(rivals, std::greater(),
                             [](const Link* link) { return link->evidence.log_odds; });
    for (const Link* link : rivals) {
      const Bond bond = bond_of(*link);
      if (!free_ends_.contains(bond.a) || !free_starts_.contains(bond.b) ||
          group_of(bond.a) == group_of(bond.b) || !try_to_link(bond.a, bond.b))
        continue;
      free_ends_.erase(bond.a);
      free_starts_.erase(bond.b);
      out_.revived.push_back(*link);
    }
  }

  const Knot& knot_;
  const Result& result_;
  const Survey& survey_;
  const Scene& scene_;
  Seams seams_;
  Regrouping out_;
  std::vector<std::vector<int>> members_;  // By group.
  std::vector<Bond> apart_;
  std::set<int> free_ends_;
  std::set<int> free_starts_;
};

}  // namespace

Regrouping regroup(const Knot& knot, const Result& result, const Survey& survey,
                   const Scene& scene) {
  return Regrouper(knot, result, survey, scene).run();
}

}  // namespace floortrace
