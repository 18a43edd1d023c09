#include "core/projection/samples.h"

#include <algorithm>
#include <random>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr std::size_t kSampleCount = 12000;
// The ground network's time grows with the cube of their number.
constexpr std::size_t kMostClicks = 150;

// Each once, though it lies on two planes.
std::vector<PointPair> pairs_of(const FloorFit& fit) {
  std::vector<PointPair> pairs;
  for (const PlanePairs& plane : fit.planes()) {
    std::ranges::copy_if(plane.pairs, std::back_inserter(pairs), [&](const PointPair& pair) {
      return pair.planes.empty() || pair.planes.front() == plane.name;
    });
  }
  return pairs;
}

}  // namespace

GroundDescriber::GroundDescriber(const FloorFit& fit)
    : camera_(camera_of_pairs(fit)), middle_(fit.solution().origin) {
  const std::vector<PointPair> pairs = pairs_of(fit);
  for (const PointPair& pair : pairs) radius_m_ += square(distance(pair.floor, middle_));
  radius_m_ = std::sqrt(radius_m_ / static_cast<double>(pairs.size()));
}

std::optional<GroundSpot> GroundDescriber::spot_at(const FloorFit& fit, Pixel pixel) const {
  const std::optional<FloorPoint> point = fit.floor_from_image(pixel);
  const std::optional<FloorJacobian> local = fit.jacobian(pixel);
  if (!point || !local) return std::nullopt;
  const double unit = fit.solution().lens.half_diagonal_px();
  GroundSpot spot{.plane = fit.plane_at(pixel),
                  .pixel = {pixel.x / unit, pixel.y / unit},
                  .place = {(point->x - middle_.x) / radius_m_, (point->y - middle_.y) / radius_m_},
                  .per_x = {local->per_x.x, local->per_x.y},
                  .per_y = {local->per_y.x, local->per_y.y}};
  if (camera_) {
    const CameraPose& pose = camera_->pose();
    spot.per_metre_up = {(pose.place.x - point->x) / pose.height_m,
                         (pose.place.y - point->y) / pose.height_m};
  }
  return spot;
}

std::optional<GroundClick> GroundDescriber::click_of(const FloorFit& fit,
                                                     const PointPair& pair) const {
  const std::optional<FloorPoint> fitted = fit.floor_from_image(pair.pixel);
  const std::optional<GroundSpot> spot = spot_at(fit, pair.pixel);
  if (!fitted || !spot) return std::nullopt;
  return GroundClick{*spot, {pair.floor.x - fitted->x, pair.floor.y - fitted->y}};
}

std::vector<GroundClick> GroundDescriber::clicks_of(const FloorFit& fit) const {
  const std::vector<PointPair> pairs = pairs_of(fit);
  const std::size_t count = std::min(pairs.size(), kMostClicks);
  std::vector<GroundClick> clicks;
  for (std::size_t i = 0; i < count; ++i) {
    if (const std::optional<GroundClick> click = click_of(fit, pairs[i * pairs.size() / count]))
      clicks.push_back(*click);
  }
  return clicks;
}

PositionNetwork::Vector network_input(Pixel pixel, PictureSize size) {
  return {pixel.x / size.width, pixel.y / size.height};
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
