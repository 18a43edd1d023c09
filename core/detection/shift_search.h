#pragma once

#include <span>

#include "core/base/monitor.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

// Finds how a fixed camera has moved in `span`, and where it has lost the view that its pairs were
// clicked on. Frames some seconds apart are compared, and the frames between them are followed
// wherever they differ, or the `searches` for people have noticed unrest. Without searches, a
// change that is undone between two compared frames is missed. The camera must have footage.
ShiftSearch find_view_shifts(const Camera& camera, std::span<const SearchedFrame> searches = {},
                             const TimeSpan& span = {}, const Monitor& monitor = {});

}  // namespace floortrace
