#pragma once

#include <optional>
#include <vector>

#include "core/projection/body.h"

namespace floortrace {

// A camera model, with the usual build of the people whom it sees.
struct Viewpoint {
  CameraModel camera;
  // The stature is in the pairs' unit, whatever that really is.
  Build build;
  // How much the logarithm of a box's width over its height varies.
  double shape_spread = 0.2;
  // False where too few people were seen, and all rests on the pairs.
  bool is_measured = false;
};

// The pairs give the floor; how tall the `seen` boxes are gives the rest. None where
// camera_of_pairs gives none.
std::optional<Viewpoint> viewpoint_of(const FloorFit& fit, const std::vector<Box>& seen);

}  // namespace floortrace
