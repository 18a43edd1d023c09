#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/projection/lens.h"
#include "core/projection/pair_checks.h"

namespace floortrace {

// A 3 x 3 projective map by rows, signed so that the third coordinate is positive in front of
// the camera.
using Homography = std::array<double, 9>;

// Floor coordinates here are measured from `origin`; picture ones are straightened by `lens`.
struct PlaneSolution {
  Lens lens;
  FloorPoint origin;
  std::vector<Homography> image_from_floor;
  std::vector<Homography> floor_from_image;
  // The sum of the squared misses, each in units of a careful click's, with a price for each lens
  // term. Careful pairs leave about 2 each beyond the first four.
  double misfit = 0;
};

// One homography a plane, by least error in pixels, with as much of a shared lens as `allow_lens`
// permits and the pairs support. Throws CalibrationError.
PlaneSolution solve_planes(const std::vector<PlanePairs>& planes, PictureSize size,
                           bool allow_lens);

}  // namespace floortrace
