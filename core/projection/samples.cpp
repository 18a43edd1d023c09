#include "core/projection/samples.h"

#include <algorithm>
#include <random>

namespace floortrace {
namespace {

constexpr std::size_t kSampleCount = 12000;
// Of the picture's sides. Feet are often a little outside it.
constexpr double kMargin = 0.03;
// A pixel's span grows with the square of the distance, so this reaches about 1.7 times as far as
// the furthest pair.
constexpr double kBeyondPairs = 3;

}  // namespace

PositionNetwork::Vector network_input(Pixel pixel, PictureSize size) {
  return {pixel.x / size.width, pixel.y / size.height};
}

TaughtRegion::TaughtRegion(const FloorFit& fit)
    : coarsest_m_per_px_(kBeyondPairs * fit.coarsest_pair_m_per_px()) {}

double TaughtRegion::membership(const FloorFit& fit, Pixel pixel) const {
  const auto jacobian = fit.jacobian(pixel);
  if (!jacobian) return 0;
  const auto [x, y] = network_input(pixel, fit.size());
  const double within_margin = 1 + std::min({x, y, 1 - x, 1 - y}) / kMargin;
  const double within_reach = 2 * (1 - jacobian->metres_per_pixel() / coarsest_m_per_px_);
  return std::clamp(std::min(within_margin, within_reach), 0.0, 1.0);
}

std::vector<PositionSample> perspective_samples(const FloorFit& fit) {
  const TaughtRegion region(fit);
  std::vector<PositionSample> samples;
  const auto add = [&](Pixel pixel) {
    const auto point = fit.floor_from_image(pixel);
    if (point) samples.push_back({network_input(pixel, fit.size()), {point->x, point->y}});
  };
  for (const PlanePairs& plane : fit.planes()) {
    for (const PointPair& pair : plane.pairs) add(pair.pixel);
  }
  // An additive sequence on the plastic number covers the picture evenly at any length.
  for (double i = 1; samples.size() < kSampleCount && i < 100 * kSampleCount; ++i) {
    const auto along = [i](double step, int side) {
      return side * std::lerp(-kMargin, 1 + kMargin, std::fmod(i * step, 1));
    };
    const Pixel pixel{along(0.7548776662466927, fit.size().width),
                      along(0.5698402909980532, fit.size().height)};
    if (region.membership(fit, pixel) > 0) add(pixel);
  }
  return samples;
}

std::vector<PositionSample> midpoint_samples(const FloorFit& fit) {
  constexpr std::size_t kGenerations = 5;
  std::mt19937 random(1);
  std::vector<PositionSample> samples;
  for (const PlanePairs& plane : fit.planes()) {
    std::vector<PositionSample> known;
    for (const PointPair& pair : plane.pairs) {
      known.push_back({network_input(pair.pixel, fit.size()), {pair.floor.x, pair.floor.y}});
    }
    const auto midpoint = [](PositionNetwork::Vector a, PositionNetwork::Vector b) {
      return PositionNetwork::Vector{(a[0] + b[0]) / 2, (a[1] + b[1]) / 2};
    };
    for (std::size_t generation = 0; generation < kGenerations; ++generation) {
      const std::size_t parents = known.size();
      const std::size_t children = std::min(3 * parents, kSampleCount);
      for (std::size_t child = 0; child < children; ++child) {
        // Neighbours, as the paper has it: the nearest of a few others.
        const PositionSample a = known[child % parents];
        const auto apart = [&a](const PositionSample& other) {
          const double span = std::hypot(a.input[0] - other.input[0], a.input[1] - other.input[1]);
          return span > 0 ? span : 2;
        };
        PositionSample b = known[random() % parents];
        for (int tries = 0; tries < 3; ++tries) {
          const PositionSample& other = known[random() % parents];
          if (apart(other) < apart(b)) b = other;
        }
        known.push_back({midpoint(a.input, b.input), midpoint(a.output, b.output)});
      }
    }
    samples.insert(samples.end(), known.begin(), known.end());
  }
  return samples;
}

}  // namespace floortrace
