#pragma once

#include <vector>

#include "core/scene/tracklet.h"

namespace floortrace {

// A tracklet for each imported track among `boxes`, which are by frame. `ours` are our tracker's
// tracklets of the same boxes, as a second opinion: a step where the two disagree is marked as
// doubtful.
std::vector<Tracklet> imported_tracklets(CameraId camera, const std::vector<Detection>& boxes,
                                         const std::vector<Tracklet>& ours);

}  // namespace floortrace
