#pragma once

#include <vector>

#include "core/scene/detection.h"

namespace floortrace {

// What the detections in two frames imply for a frame between them.
struct Midway {
  // Interpolated boxes of the people who match unambiguously in both frames.
  std::vector<Detection> interpolated;
  // Regions where somebody appeared, vanished or passed close to another. These must be searched.
  std::vector<Box> unclear;
};

// `share` runs from 0 at `before` to 1 at `after`.
Midway midway_between(const std::vector<Detection>& before, const std::vector<Detection>& after,
                      double share);

}  // namespace floortrace
