#pragma once

#include "core/base/monitor.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"

namespace floortrace {

// For a fixed camera that has swayed, or was knocked or steered, puts in `observations` its exact
// motion, and the frames in which its view is lost. It does nothing for a camera that moves all the
// time, or whose motion is given.
void follow_knocks(const Camera& camera, const TimeSpan& span, Observations& observations,
                   Cache cache, const Monitor& monitor);

// Warns of the lasting moves and the lost frames of a calibrated camera that has been followed.
// Sway gets no warning.
void warn_of_knocks(const Camera& camera, const Observations& observations, const Monitor& monitor);

}  // namespace floortrace
