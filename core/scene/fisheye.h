#pragma once

#include <array>

#include "core/scene/geometry.h"

namespace floortrace {

// A fisheye camera, known just well enough to tell which way is up at each pixel. Its angles are
// taken to grow evenly with the distance from the centre.
struct Fisheye {
  Pixel centre;
  double px_per_radian = 0;
  std::array<double, 3> down{0, 0, 1};  // As the camera has it: right, down the picture, and ahead.
};

}  // namespace floortrace
