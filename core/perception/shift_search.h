#pragma once

#include "core/base/monitor.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

// Compares the background of frames some seconds apart, and narrows each difference down to its
// frame. A shift that is undone before the next look is missed. The camera must have footage.
ShiftSearch find_view_shifts(const Camera& camera, const Monitor& monitor = {});

}  // namespace floortrace
