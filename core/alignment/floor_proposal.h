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

// A floor from the people alone, with its origin under the camera and y running away from it. How
// tall they look gives the horizon and the camera's height; that they walk as fast away from it as
// across gives the depth. None if too few were seen, or all in one place.
std::optional<Calibration> propose_floor(const CameraTracklets& seen, bool is_mirrored = false);

}  // namespace floortrace
