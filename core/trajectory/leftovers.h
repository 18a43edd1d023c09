#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// One camera's detections that score as high as those that are surely people, and how many of them
// ended up in no person.
struct Leftovers {
  double least_score = 0;
  int strong = 0;
  int unassigned = 0;

  double share() const { return strong == 0 ? 0 : static_cast<double>(unassigned) / strong; }
};

// The counts before tracking, when all detections are unassigned.
Leftovers strong_among(const std::vector<Detection>& detections);

// Subtracts the detections that the result's people hold, and warns of each camera in which many
// are left. `leftovers` are in the order of the scene's cameras.
void settle_leftovers(std::vector<Leftovers>& leftovers, const Result& result, const Scene& scene,
                      const Monitor& monitor);

}  // namespace floortrace
