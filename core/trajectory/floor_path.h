#pragma once

#include <vector>

#include "core/linking/fix.h"
#include "core/linking/link.h"
#include "core/scene/result.h"

namespace floortrace {

// One person's fixes, from all cameras and in any order, fused and smoothed into a position for
// each tick of the scene clock. Gaps that linking could cross are filled.
std::vector<PathPoint> fuse_path(Fixes fixes, const SceneClock& clock, const LinkOptions& options);

}  // namespace floortrace
