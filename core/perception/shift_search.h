#pragma once

#include "core/base/monitor.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

// Finds where a fixed camera was knocked. Compares the background of frames some seconds apart, and
// narrows each shift down to its frame. A shift that is undone between two compared frames is
// missed. The camera must have footage.
ShiftSearch find_view_shifts(const Camera& camera, const Monitor& monitor = {});

}  // namespace floortrace
