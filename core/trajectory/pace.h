#pragma once

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Warns if everybody in the camera runs or crawls, and names the frame rate at which they would
// walk. Speed is measured on the floor or, without a sound one, across the picture.
void check_pace(const Camera& camera, const Result& result, const Monitor& monitor);

// Warns where the files' names say that cameras started at other times than their offsets do.
void check_stated_starts(const Scene& scene, const Monitor& monitor);

}  // namespace floortrace
