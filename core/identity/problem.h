#pragma once

#include <vector>

#include "core/identity/constraints.h"
#include "core/scene/solution.h"

namespace floortrace {

// Some of a run's tracklets, with all that is known of who they are.
struct Problem {
  std::vector<TrackletId> tracklets;    // Ascending.
  std::vector<Constraint> constraints;  // In the order stated; none is unsure.
  std::vector<Spot> voids;              // Detections that the user has removed; ascending.
  // Earlier decisions: the sure joins, or the links of a paper's method or of the last run.
  std::vector<Link> links;
  // Links that were passed over then, but are likely enough to replace one that a constraint
  // breaks.
  std::vector<Link> rivals;
};

// The slice of `whole` that the part covers, without the boxes at `voids`. It may be empty.
Tracklet tracklet_of(const Part& part, const Tracklet& whole, const std::vector<Spot>& voids);

}  // namespace floortrace
