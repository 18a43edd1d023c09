#pragma once

#include <vector>

#include "core/scene/detection.h"

namespace floortrace {

// What two searches tell of a frame between them.
struct Midway {
  // Of those who plainly went from one box to the other, or stayed put.
  std::vector<Detection> interpolated;
  // Where somebody came, went, or passed close to another. Only a search can tell more.
  std::vector<Box> unclear;
};

// `share` runs from 0 at `before` to 1 at `after`.
Midway midway_between(const std::vector<Detection>& before, const std::vector<Detection>& after,
                      double share);

}  // namespace floortrace
