#pragma once

#include <array>
#include <optional>

#include "core/scene/geometry.h"

namespace floortrace {

// A direction from the camera: to the picture's right, down, and ahead, at any length. Without
// distortion it is a pixel's offset from the picture's middle, in half diagonals, and 1.
using Ray = std::array<double, 3>;

// Radial distortion in the division model. The divisor is kept as a ray's third part, where it may
// be 0 or less, so the model holds at and beyond 180 degrees.
struct Lens {
  PictureSize size;
  double k1 = 0;  // Negative for barrel distortion.
  double k2 = 0;
  Pixel centre;  // Of the distortion, in half diagonals: cropping moves it off the middle.

  // One whose angles grow evenly with the distance from the picture's middle.
  static Lens equidistant(PictureSize size, double k1) { return {size, k1, k1 * std::abs(k1) / 4}; }

  double half_diagonal_px() const {
    return std::sqrt(1.0 * size.width * size.width + 1.0 * size.height * size.height) / 2;
  }
  Ray ray_at(Pixel pixel) const;
  // None for a ray that the lens does not take in. The pixel may lie outside the picture.
  std::optional<Pixel> pixel_of(const Ray& ray) const;
  // False beyond the widest image circle that such a lens could have.
  bool shows(Pixel pixel) const;
  // In half diagonals. No lens bends more than a fisheye, so its bending limits its focal length.
  double longest_focal() const;
  // False where the model would fold the picture over itself.
  bool holds_at(Pixel pixel) const;

 private:
  Pixel offset_of(Pixel pixel) const;
  double last_radius() const;
  double divisor_at(double radius) const;
  std::optional<double> radius_of(double aside, double ahead) const;
};

// Values of k1 to start a search from: from a wide lens, to an image circle that is half as high as
// a wide picture.
inline constexpr std::array kFisheyeBends{-0.4, -0.8, -1.3, -2.0, -3.0, -4.5, -7.0, -11.0};

}  // namespace floortrace
