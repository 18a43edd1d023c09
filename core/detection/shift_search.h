#pragma once

#include "core/base/monitor.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

// Finds where a fixed camera was knocked, and where it has lost the view that its pairs were
// clicked on. Compares the background of frames some seconds apart, and narrows each change down to
// its frame. A change that is undone between two compared frames is missed. The camera must have
// footage.
ShiftSearch find_view_shifts(const Camera& camera, const Monitor& monitor = {});

}  // namespace floortrace
