#pragma once

#include <vector>

#include "core/tracking/tracker.h"

namespace floortrace {

// Whoever runs or rides may clear their own box from one frame to the next. A tracker that expects
// walkers then leaves a row of scraps, and one that expected riders would mix up walkers. This
// tracks the scraps among one camera's `tracklets` again, expecting speed, and puts what turns out
// to be fast and steady in their place.
void follow_riders(std::vector<Tracklet>& tracklets, const Camera& camera,
                   const CameraMotion& motion, const AppearanceModel& appearance,
                   TrackerOptions options, const Monitor& monitor = {});

}  // namespace floortrace
