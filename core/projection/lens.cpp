#include "core/projection/lens.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {

Pixel Lens::offset_of(Pixel pixel) const {
  const double unit = half_diagonal_px();
  return {(pixel.x - size.width / 2.0) / unit - centre.x,
          (pixel.y - size.height / 2.0) / unit - centre.y};
}

// That of the corners, or less if the model would begin to fold the picture there. A ray's angle
// grows with the radius r while 1 - k1 r^2 - 3 k2 r^4 is positive.
double Lens::last_radius() const {
  constexpr double kNearlyFolding = 0.9;
  const double corner = 1 + distance(centre, Pixel{});
  const double discriminant = square(k1) + 12 * k2 * kNearlyFolding;
  const double sum = discriminant < 0 ? 0 : k1 + std::sqrt(discriminant);
  return sum > 0 ? std::min(corner, std::sqrt(2 * kNearlyFolding / sum)) : corner;
}

// Beyond the last radius it stays as it is there.
double Lens::divisor_at(double radius) const {
  const double squared = square(std::min(radius, last_radius()));
  return 1 + squared * (k1 + squared * k2);
}

Ray Lens::ray_at(Pixel pixel) const {
  const Pixel offset = offset_of(pixel);
  const double ahead = divisor_at(distance(offset, Pixel{}));
  return {offset.x + centre.x * ahead, offset.y + centre.y * ahead, ahead};
}

// By Newton's method, with bisection wherever a step would leave the bracket.
std::optional<double> Lens::radius_of(double aside, double ahead) const {
  double low = 0;
  double high = last_radius();
  const bool is_bent = k1 != 0 || k2 != 0;
  if (const double at_last = divisor_at(high); !is_bent || aside * at_last >= high * ahead)
    return ahead > 0 && at_last > 0 ? std::optional(aside / ahead * at_last) : std::nullopt;
  double radius = aside < high * ahead ? aside / ahead : high;
  for (int step = 0; step < 60; ++step) {
    const double miss = radius * ahead - aside * divisor_at(radius);
    (miss > 0 ? high : low) = radius;
    const double change = miss / (ahead - aside * radius * (2 * k1 + 4 * square(radius) * k2));
    if (std::abs(change) < 1e-13) break;
    radius = radius - change > low && radius - change < high ? radius - change : (low + high) / 2;
  }
  return radius;
}

std::optional<Pixel> Lens::pixel_of(const Ray& ray) const {
  const Pixel offset{ray[0] - centre.x * ray[2], ray[1] - centre.y * ray[2]};
  const double aside = distance(offset, Pixel{});
  const std::optional<double> radius = radius_of(aside, ray[2]);
  if (!radius) return std::nullopt;
  const double shrink = aside > 0 ? *radius / aside : 0;
  const double unit = half_diagonal_px();
  return Pixel{size.width / 2.0 + unit * (centre.x + shrink * offset.x),
               size.height / 2.0 + unit * (centre.y + shrink * offset.y)};
}

bool Lens::shows(Pixel pixel) const {
  constexpr double kDivisorAt220Degrees = -0.7;
  return ray_at(pixel)[2] > kDivisorAt220Degrees;
}

// An equidistant lens has the divisor a / tan a at the angle a, which begins as 1 - a * a / 3.
double Lens::longest_focal() const {
  return k1 < 0 ? 1 / std::sqrt(-3 * k1) : INFINITY;
}

bool Lens::holds_at(Pixel pixel) const {
  return last_radius() >= std::min(1.0, distance(offset_of(pixel), Pixel{}));
}

}  // namespace floortrace
