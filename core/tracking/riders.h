#pragma once

#include <vector>

#include "core/tracking/tracker.h"

namespace floortrace {

// A runner or rider may move more than their box's width between frames. A tracker tuned for
// walkers then leaves a row of fragments, and one tuned for riders would mix up walkers. This
// tracks the fragments among one camera's `tracklets` again with a higher speed prior, and replaces
// them with any track that is fast and steady.
void follow_riders(std::vector<Tracklet>& tracklets, const Camera& camera,
                   const CameraMotion& motion, const AppearanceModel& appearance,
                   TrackerOptions options, const Monitor& monitor = {});

}  // namespace floortrace
