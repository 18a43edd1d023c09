#include "core/projection/footprint.h"

#include <algorithm>
#include <array>

namespace floortrace {
namespace {

constexpr int kStepsASide = 24;
constexpr double kShownBeyondPairs = 1.3;

Pixel between(Pixel a, Pixel b, double share) {
  return {std::lerp(a.x, b.x, share), std::lerp(a.y, b.y, share)};
}

}  // namespace

Footprint footprint_of(const FloorFit& fit) {
  Pixel middle;
  double count = 0;
  for (const PointPair& pair : fit.planes().front().pairs)
    middle = between(middle, pair.pixel, 1 / ++count);
  const double coarsest = kShownBeyondPairs * fit.coarsest_pair_m_per_px();
  const auto is_within_reach = [&](Pixel pixel) {
    const auto jacobian = fit.jacobian(pixel);
    return jacobian && jacobian->metres_per_pixel() <= coarsest;
  };

  const double width = fit.size().width;
  const double height = fit.size().height;
  const std::array<Pixel, 5> corners{{{0, 0}, {width, 0}, {width, height}, {0, height}, {0, 0}}};
  Footprint footprint;
  for (int step = 0; step < 4 * kStepsASide; ++step) {
    const int side = step / kStepsASide;
    Pixel outer = between(corners[side], corners[side + 1],
                          static_cast<double>(step % kStepsASide) / kStepsASide);
    Pixel inner = is_within_reach(outer) ? outer : middle;
    while (distance(inner, outer) > 0.25) {
      const Pixel half = between(inner, outer, 0.5);
      (is_within_reach(half) ? inner : outer) = half;
    }
    if (const auto point = fit.floor_from_image(inner)) {
      footprint.in_picture.push_back(inner);
      footprint.on_floor.push_back(*point);
    }
  }
  return footprint;
}

}  // namespace floortrace
