#pragma once

#include "core/base/monitor.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"

namespace floortrace {

// How the view of a fixed camera with pairs and footage shifted, with a warning for each time that
// it did. Empty if it never did, and for any other camera.
CameraMotion follow_knocks(const Camera& camera, Cache cache, const Monitor& monitor);

}  // namespace floortrace
