#pragma once

#include "core/scene/geometry.h"

namespace floortrace {

// Radial distortion in the division model. Straightened points are measured from the picture's
// middle in half diagonals, which keeps fits well conditioned.
struct Lens {
  PictureSize size;
  double k1 = 0;  // Negative for barrel distortion.
  double k2 = 0;
  Pixel centre;  // Of the distortion, in straightened units: cropping moves it off the middle.

  double half_diagonal_px() const {
    return std::sqrt(1.0 * size.width * size.width + 1.0 * size.height * size.height) / 2;
  }
  Pixel straighten(Pixel pixel) const;
  Pixel bend(Pixel straight) const;
  // False if the picture would fold over itself.
  bool is_one_to_one() const;

 private:
  double corner_radius() const;
  double stretch_at(double radius) const;
  double bent_radius(double straight) const;
};

}  // namespace floortrace
