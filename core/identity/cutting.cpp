#include "core/identity/cutting.h"

#include <algorithm>

#include "core/identity/steps.h"

namespace floortrace {

Cutting::Cutting(const Problem& problem, const Result& run) : problem_(problem), run_(run) {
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
  make_parts();
}

void Cutting::make_parts() {
  parts_.clear();
  for (const auto& [tracklet, firsts] : seams_) {
    for (const int first : firsts) {
      if (first != INT_MIN) parts_.back().last = first - 1;
      parts_.push_back({tracklet, first, INT_MAX});
    }
  }
}

int Cutting::part_at(Spot spot) const {
  const auto after = std::ranges::upper_bound(parts_, spot, {}, [](const Part& part) {
    return Spot{part.tracklet, part.first};
  });
  return static_cast<int>(after - parts_.begin()) - 1;
}

int Cutting::constrained_frame_in(int part) const {
  for (const Constraint& constraint : problem_.constraints) {
    for (const Spot spot : {constraint.a, constraint.b}) {
      if (part_at(spot) == part) return spot.frame;
    }
  }
  return parts_[part].first;
}

bool Cutting::cut_at_crossing(int a, int b) {
  const auto [from, to] = std::minmax({constrained_frame_in(a), constrained_frame_in(b)});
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
  if (!seams_[other.id].insert(crossing).second && !cuts_one) return false;
  make_parts();
  return true;
}

}  // namespace floortrace
