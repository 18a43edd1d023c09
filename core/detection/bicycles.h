#pragma once

#include "core/base/monitor.h"
#include "core/detection/hardware.h"
#include "core/detection/model_spec.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"

// At the scale at which people are searched for, the detector seldom sees the bicycle under a
// rider. So it takes a few close looks at whoever is too fast for a walker.
namespace floortrace {

// Sets `is_on_bicycle` for the people's tracklets. It does nothing for a detector that knows no
// bicycles, or in a camera with no footage.
void look_for_bicycles(Result& result, const Scene& scene, const ModelSpec& detector,
                       const Hardware& hardware, Cache cache, const Monitor& monitor);

// The boxes of the tracklet that are worth a close look; none if it moves as a walker does.
std::vector<Detection> boxes_to_look_under(const Tracklet& tracklet, const Camera& camera,
                                           const CameraMotion& motion);

// Whether the bicycle is under the person, and of a size to be theirs.
bool sits_on(const Box& person, const Box& bicycle);

}  // namespace floortrace
