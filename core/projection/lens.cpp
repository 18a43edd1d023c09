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

Pixel Lens::bend(Pixel straight) const {
  const double wanted = distance(straight, centre);
  double low = 0;
  double high = corner_radius();
  for (int halving = 0; halving < 40 && (k1 != 0 || k2 != 0); ++halving) {
    const double middle = (low + high) / 2;
    (middle * stretch_at(middle) < wanted ? low : high) = middle;
  }
  const double shrink = 1 / stretch_at(high);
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
