#pragma once

#include <optional>

#include "core/projection/floor_fit.h"
#include "core/scene/scene.h"

namespace floortrace {

// A file of pairs does not say which view of a steered camera they are for, so the first frame's is
// assumed. This gives a frame of another view, if by that one people are clearly nearer their true
// size. `seen` must have the camera's exact motion.
std::optional<int> frame_that_pairs_suit(const Camera& camera, const FloorFit& fit,
                                         const Observations& seen);

}  // namespace floortrace
