#pragma once

#include "core/base/monitor.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"

namespace floortrace {

// For a fixed, calibrated camera, adds to `observations` the motion of each knock, and the frames
// in which its view is lost, with warnings. It does nothing for any other camera.
void follow_knocks(const Camera& camera, Observations& observations, Cache cache,
                   const Monitor& monitor);

}  // namespace floortrace
