#pragma once

#include <optional>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace {

// One camera, and all that was tracked in it.
struct CameraTracklets {
  const Camera& camera;
  std::vector<const Tracklet*> tracklets;

  std::vector<Box> boxes() const;
};

// Estimates a calibration from the people alone, with its origin under the camera and y running
// away from it. Box heights give the horizon and the camera's height. Depth is scaled so that
// people walk as fast away from the camera as across its view. None if too few people were seen, or
// all in one place.
std::optional<Calibration> propose_floor(const CameraTracklets& seen, bool is_mirrored = false);

}  // namespace floortrace
