#pragma once

#include "core/base/monitor.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"

namespace floortrace {

// The motion of a fixed, calibrated camera that was knocked during the recording, with a warning
// for each knock. Empty if it never moved, and for any other camera.
CameraMotion follow_knocks(const Camera& camera, Cache cache, const Monitor& monitor);

}  // namespace floortrace
