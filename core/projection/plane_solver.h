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

inline Ray apply(const Homography& h, double x, double y) {
  return {h[0] * x + h[1] * y + h[2], h[3] * x + h[4] * y + h[5], h[6] * x + h[7] * y + h[8]};
}

// Where the ray meets the floor, in homogeneous coordinates.
inline std::array<double, 3> floor_along(const Homography& h, const Ray& ray) {
  const auto [x, y, z] = ray;
  return {h[0] * x + h[1] * y + h[2] * z, h[3] * x + h[4] * y + h[5] * z,
          h[6] * x + h[7] * y + h[8] * z};
}

// The homographies map between floor points, measured from `origin`, and the rays of `lens`.
struct PlaneSolution {
  Lens lens;
  FloorPoint origin;
  std::vector<Homography> image_from_floor;
  std::vector<Homography> floor_from_image;
  // The sum of squared residuals, in units of a careful click's error, plus a penalty for each lens
  // term. Careful clicks give about 2 for each pair beyond the first four.
  double misfit = 0;
  int spare_equations = 0;  // Two for each pair beyond the first four of a plane.
};

// Appends a pair's reprojection error, divided by the error that imprecise clicks in the picture
// and on the floor would cause. `floor` is measured from the homography's origin.
void add_pair_miss(const Homography& image_from_floor, const Lens& lens, Pixel pixel,
                   FloorPoint floor, std::vector<double>& out);

// One homography a plane, by least error in pixels, with as much of a shared lens as `allow_lens`
// permits and the pairs support. Throws CalibrationError.
PlaneSolution solve_planes(const std::vector<PlanePairs>& planes, PictureSize size,
                           bool allow_lens);

}  // namespace floortrace
