#pragma once

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Warns if everybody in the camera runs or crawls, and names the likely frame rate. Speed is
// measured in people's own heights, so it does not depend on the point pairs.
void check_pace(const Camera& camera, const Result& result, const Monitor& monitor);

// Warns where the files' names say that cameras started at other times than their offsets do.
void check_stated_starts(const Scene& scene, const Monitor& monitor);

}  // namespace floortrace
