#pragma once

#include <array>
#include <optional>

#include "core/projection/floor_fit.h"

namespace floortrace {

// Where a camera hangs and how it is turned. Angles are in radians.
struct CameraPose {
  FloorPoint place;
  double height_m = 3;
  double heading = 0;  // Of its axis, from the floor's x towards its y.
  double tilt = 0;     // Down from level.
  double roll = 0;     // Of "up" in its picture, clockwise from the picture's top.
  // Whether the floor's coordinates have the opposite handedness to the picture's.
  bool is_mirrored = false;

  // Whether the camera looks so nearly straight down that its picture has no common "up" for
  // people.
  bool is_overhead() const { return tilt > 1.22; }
};

// In half diagonals of the picture.
struct Intrinsics {
  double focal = 1.5;  // A diagonal view of 67 degrees.
  Pixel principal_point;
  double aspect = 1;  // How much the picture is stretched downwards.
};

// A full camera model, which also projects points above the floor.
class CameraModel {
 public:
  CameraModel(const CameraPose& pose, const Intrinsics& intrinsics, const Lens& lens);
  // The model's floor is exactly the main plane of `fit`; the intrinsics only determine the
  // vertical.
  CameraModel(const FloorFit& fit, const Intrinsics& intrinsics);

  // None behind the camera.
  std::optional<Pixel> see(FloorPoint point, double above_m = 0) const;
  // None at or past the horizon.
  std::optional<FloorPoint> floor_at(Pixel pixel) const;
  // A measure of nearness to the camera: 0 at the horizon, and rising towards the near floor.
  double nearness_at(Pixel pixel) const;

  const CameraPose& pose() const { return pose_; }
  const Intrinsics& intrinsics() const { return intrinsics_; }
  const Lens& lens() const { return lens_; }

 private:
  std::array<double, 3> homogeneous_floor_at(Pixel pixel) const;

  CameraPose pose_;
  Intrinsics intrinsics_;
  Lens lens_;
  FloorPoint origin_;
  Homography image_from_floor_{};
  Homography floor_from_image_{};
  std::array<double, 3> per_metre_up_{};  // The third column of the camera's 3 x 4 matrix.
};

// How far from orthonormal the floor's axes would be under these intrinsics: their difference in
// length, and their skew. Both are 0 for the true intrinsics.
std::array<double, 2> floor_distortion(const Homography& image_from_floor,
                                       const Intrinsics& intrinsics);

// How unusual a focal length is, in standard deviations of its prior.
double focal_surprise(double focal, const Lens& lens);

// The camera model that the pairs alone suggest. None if it would be turned, but the pairs show too
// little perspective to be sure of that.
std::optional<CameraModel> camera_of_pairs(const FloorFit& fit);

}  // namespace floortrace
