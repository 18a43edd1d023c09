#include "core/identity/grouping.h"

#include <algorithm>

#include "core/base/disjoint_sets.h"
#include "core/identity/exclusion.h"
#include "core/identity/steps.h"

namespace floortrace {

Grouping::Grouping(const Problem& problem, const Result& run, const Scene& scene)
    : problem_(problem), run_(run), scene_(scene), partition_(segments_) {
  cut_between_spots();
  do {
    make_segments();
  } while (!obey_constraints());
  keep_steps();

  DisjointSets found(problem.tracklets.size());
  const auto place_of = [&problem](TrackletId id) {
    return static_cast<int>(std::ranges::lower_bound(problem.tracklets, id) -
                            problem.tracklets.begin());
  };
  for (const Link& link : problem.links) found.unite(place_of(link.from), place_of(link.to));
  for (const Part& part : parts_) found_as_.push_back(found.find(place_of(part.tracklet)));
  partition_.trust(found_as_);
}

// Each constrained spot gets a part of its own, so that constraints never conflict over boxes far
// from those that they name.
void Grouping::cut_between_spots() {
  std::set<Spot> spots;
  for (const Constraint& constraint : problem_.constraints)
    spots.insert({constraint.a, constraint.b});
  for (const TrackletId id : problem_.tracklets) seams_[id] = {INT_MIN};
  std::optional<Spot> before;
  for (const Spot spot : spots) {
    if (before && before->tracklet == spot.tracklet)
      seams_[spot.tracklet].insert(
          weakest_step(run_.tracklet(spot.tracklet), before->frame, spot.frame).frame);
    before = spot;
  }
}

void Grouping::make_segments() {
  parts_.clear();
  contradicted_.clear();
  for (const auto& [tracklet, firsts] : seams_) {
    for (const int first : firsts) {
      if (first != INT_MIN) parts_.back().last = first - 1;
      parts_.push_back({tracklet, first, INT_MAX});
    }
  }
  std::vector<Tracklet> tracklets;
  tracklets.reserve(parts_.size());
  for (const Part& part : parts_)
    tracklets.push_back(tracklet_of(part, run_.tracklet(part.tracklet), problem_.voids));
  segments_ = segments_of(tracklets, scene_);
  partition_ = Partition(segments_);
}

int Grouping::segment_at(Spot spot) const {
  const auto after = std::ranges::upper_bound(parts_, spot, {}, [](const Part& part) {
    return Spot{part.tracklet, part.first};
  });
  return static_cast<int>(after - parts_.begin()) - 1;
}

double Grouping::time_of(Spot spot) const {
  const Tracklet& tracklet = run_.tracklet(spot.tracklet);
  return scene_.camera(tracklet.camera)
      .clock.time_of(std::clamp(spot.frame, tracklet.first_frame(), tracklet.last_frame()));
}

std::pair<int, int> Grouping::ends_of(const Link& link) const {
  if (link.kind != LinkKind::overlap)
    return {segment_at({link.from, INT_MAX}), segment_at({link.to, INT_MIN})};
  const auto [from, to] = floortrace::ends_of(link, run_, scene_);
  return {segment_at(from), segment_at(to)};
}

// Two segments, of the clusters of `a` and `b`, that a camera shows as two people.
std::optional<std::pair<const Segment*, const Segment*>> Grouping::shown_at_once(int a,
                                                                                 int b) const {
  return find_concurrent(partition_[partition_.cluster_of(a)], partition_[partition_.cluster_of(b)],
                         [](const Segment& one, const Segment& other) {
                           return shown_together(one.tracklet, other.tracklet).has_value();
                         });
}

Conflict Grouping::conflict_between(int a, int b) const {
  Conflict conflict;
  const bool is_by_corrections =
      partition_.are_one(a, b) ||
      partition_.are_kept_apart(partition_.cluster_of(a), partition_.cluster_of(b));
  if (const auto pair = is_by_corrections ? std::nullopt : shown_at_once(a, b))
    conflict.place = shown_together(pair->first->tracklet, pair->second->tracklet);
  const auto is_in_either = [&](Spot spot) {
    return partition_.are_one(segment_at(spot), a) || partition_.are_one(segment_at(spot), b);
  };
  for (const Constraint& constraint : problem_.constraints) {
    if (is_in_either(constraint.a) && is_in_either(constraint.b))
      conflict.involved.push_back(constraint.correction);
  }
  return conflict;
}

int Grouping::spot_frame_in(int segment) const {
  for (const Constraint& constraint : problem_.constraints) {
    for (const Spot spot : {constraint.a, constraint.b}) {
      if (segment_at(spot) == segment) return spot.frame;
    }
  }
  return parts_[segment].first;
}

// If two tracklets are seen at once and yet are constrained to be one person, they have swapped
// between the two spots, most likely where they come closest. Returns false if the spots are in one
// frame.
bool Grouping::cut_at_crossing(int a, int b) {
  const auto [from, to] = std::minmax({spot_frame_in(a), spot_frame_in(b)});
  if (from == to) return false;
  const Tracklet& one = run_.tracklet(parts_[a].tracklet);
  const Tracklet& other = run_.tracklet(parts_[b].tracklet);
  int crossing = to;
  double most = 0;
  for (const Detection& box : within(one.detections, from + 1, to)) {
    const Detection& twin = other.nearest(box.frame);
    const double nearness =
        box.box.height / (box.box.height + distance(box.box.foot(), twin.box.foot()));
    if (twin.frame == box.frame && nearness > most)
      std::tie(most, crossing) = std::pair(nearness, box.frame);
  }
  const bool cuts_one = seams_[one.id].insert(crossing).second;
  return seams_[other.id].insert(crossing).second || cuts_one;
}

// False if tracklets had to be cut further, and all must start again.
bool Grouping::obey_constraints() {
  for (const Constraint& constraint : problem_.constraints) {
    const int a = segment_at(constraint.a);
    const int b = segment_at(constraint.b);
    const bool are_one = partition_.are_one(a, b);
    if (constraint.fact == Fact::different_people && !are_one) {
      partition_.keep_apart(a, b);
      continue;
    }
    if (constraint.fact == Fact::same_person && are_one) continue;
    const bool is_forbidden =
        are_one || partition_.are_kept_apart(partition_.cluster_of(a), partition_.cluster_of(b));
    const auto clash = is_forbidden ? std::nullopt : shown_at_once(a, b);
    if (clash && cut_at_crossing(clash->first->index(), clash->second->index())) return false;
    if (is_forbidden || clash) {
      contradicted_.try_emplace(constraint.correction, conflict_between(a, b));
    } else {
      partition_.tie(a, b);
    }
  }
  return true;
}

std::optional<CorrectionId> Grouping::constraint_that_cuts(const Part& part) const {
  for (const Constraint& constraint : problem_.constraints) {
    const auto [before, after] = std::minmax(constraint.a, constraint.b);
    if (constraint.fact == Fact::different_people && before.tracklet == part.tracklet &&
        after.tracklet == part.tracklet && before.frame < part.first && after.frame >= part.first)
      return constraint.correction;
  }
  return std::nullopt;
}

// Rejoins consecutive parts of each tracklet where allowed. From frame to frame the tracker is
// surer than any link.
void Grouping::keep_steps() {
  std::vector<std::pair<double, int>> steps;  // Their log odds, and the part that they lead to.
  for (int i = 0; i < std::ssize(parts_); ++i) {
    const int first = parts_[i].first;
    if (first != INT_MIN)
      steps.emplace_back(weakest_step(run_.tracklet(parts_[i].tracklet), first - 1, first).log_odds,
                         i);
  }
  std::ranges::stable_sort(steps, std::greater(), &std::pair<double, int>::first);
  for (const auto& step : steps) {
    const int after = step.second;
    if (partition_.are_one(after - 1, after) ||
        (!partition_.are_kept_apart(partition_.cluster_of(after - 1),
                                    partition_.cluster_of(after)) &&
         !shown_at_once(after - 1, after))) {
      partition_.tie(after - 1, after);
      continue;
    }
    Part& part = parts_[after];
    part.cut_by = constraint_that_cuts(part);
    if (part.cut_by) continue;
    torn_.push_back(conflict_between(after - 1, after));
    if (!torn_.back().involved.empty()) part.cut_by = torn_.back().involved.back();
  }
}

Solution Grouping::solution() const {
  Solution solution{.contradicted = contradicted_, .torn = torn_};
  std::vector<Part>& parts = solution.parts;
  std::map<int, int> groups;  // By cluster, numbered as they first come.
  for (int i = 0; i < std::ssize(parts_); ++i) {
    Part part = parts_[i];
    part.group =
        groups.try_emplace(partition_.cluster_of(i), static_cast<int>(groups.size())).first->second;
    if (!parts.empty() && parts.back().tracklet == part.tracklet &&
        parts.back().group == part.group) {
      parts.back().last = part.last;
    } else {
      parts.push_back(part);
    }
  }
  return solution;
}

}  // namespace floortrace
