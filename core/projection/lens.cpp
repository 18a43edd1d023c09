#include "core/projection/lens.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {

double Lens::corner_radius() const {
  return 1 + distance(centre, Pixel{});
}

// Nothing was measured beyond the corners, so there the stretch stays as it is at them.
double Lens::stretch_at(double radius) const {
  const double squared = square(std::min(radius, corner_radius()));
  return 1 / (1 + squared * (k1 + squared * k2));
}

Pixel Lens::straighten(Pixel pixel) const {
  const double unit = half_diagonal_px();
  const Pixel offset{(pixel.x - size.width / 2.0) / unit - centre.x,
                     (pixel.y - size.height / 2.0) / unit - centre.y};
  const double stretch = stretch_at(distance(offset, Pixel{}));
  return {centre.x + offset.x * stretch, centre.y + offset.y * stretch};
}

// By Newton's method, which is safe where the lens is one to one.
double Lens::bent_radius(double straight) const {
  const double corner = corner_radius();
  if (straight >= corner * stretch_at(corner)) return corner;
  double radius = std::min(straight, corner);
  for (int step = 0; step < 30; ++step) {
    const double squared = square(radius);
    const double miss = radius - straight * (1 + squared * (k1 + squared * k2));
    if (std::abs(miss) < 1e-13) break;
    const double slope = 1 - straight * radius * (2 * k1 + 4 * squared * k2);
    radius = std::clamp(radius - miss / slope, 0.0, corner);
  }
  return radius;
}

Pixel Lens::bend(Pixel straight) const {
  const double shrink =
      k1 == 0 && k2 == 0 ? 1 : 1 / stretch_at(bent_radius(distance(straight, centre)));
  const double unit = half_diagonal_px();
  return {size.width / 2.0 + unit * std::lerp(centre.x, straight.x, shrink),
          size.height / 2.0 + unit * std::lerp(centre.y, straight.y, shrink)};
}

bool Lens::is_one_to_one() const {
  constexpr int kSteps = 50;
  double before = 0;
  for (int step = 1; step <= kSteps; ++step) {
    const double radius = corner_radius() * step / kSteps;
    const double straight = radius * stretch_at(radius);
    if (!(straight > before)) return false;
    before = straight;
  }
  return true;
}

}  // namespace floortrace
