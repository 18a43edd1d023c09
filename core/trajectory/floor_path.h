#pragma once

#include <vector>

#include "core/identity/fix.h"
#include "core/scene/result.h"
#include "core/trajectory/fill.h"

namespace floortrace {

// One person's fixes, from all cameras and in any order, fused and smoothed into a position for
// each tick of the scene clock. A gap is filled only if it is short and the walk led straight
// across it; any other leaves a break.
std::vector<PathPoint> fuse_path(Fixes fixes, const SceneClock& clock, const FillOptions& options,
                                 double turn_mps);

}  // namespace floortrace
