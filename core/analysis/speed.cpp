#include "core/analysis/speed.h"

#include <algorithm>
#include <utility>

#include "core/analysis/excerpt.h"

namespace floortrace {

std::vector<std::optional<FloorPoint>> velocities_of(const std::vector<PathPoint>& path,
                                                     const SceneClock& clock) {
  constexpr double kReachS = 0.4;
  const int reach = std::max(1, clock.tick_at(kReachS));
  std::vector<std::optional<FloorPoint>> velocities;
  velocities.reserve(path.size());
  for (const std::span<const PathPoint> stretch : stretches_of(path)) {
    const int last = static_cast<int>(stretch.size()) - 1;
    for (int i = 0; i <= last; ++i) {
      int from = i >= reach ? i - reach : i;
      int to = i + reach <= last ? i + reach : i;
      if (from == to) std::tie(from, to) = std::pair(0, last);
      std::optional<FloorPoint>& velocity = velocities.emplace_back();
      if (from == to) continue;
      const double seconds = clock.time_of(to - from);
      velocity = {(stretch[to].point.x - stretch[from].point.x) / seconds,
                  (stretch[to].point.y - stretch[from].point.y) / seconds};
    }
  }
  return velocities;
}

std::vector<std::optional<double>> speeds_of(const std::vector<PathPoint>& path,
                                             const SceneClock& clock) {
  std::vector<std::optional<double>> speeds;
  speeds.reserve(path.size());
  for (const std::optional<FloorPoint>& velocity : velocities_of(path, clock))
    speeds.push_back(velocity ? std::optional(distance(*velocity, FloorPoint())) : std::nullopt);
  return speeds;
}

double length_m_of(const std::vector<PathPoint>& path) {
  constexpr double kStrideM = 0.6;
  double length_m = 0;
  for (const std::span<const PathPoint> stretch : stretches_of(path)) {
    FloorPoint from = stretch.front().point;
    for (const PathPoint& each : stretch) {
      if (distance(from, each.point) >= kStrideM || &each == &stretch.back())
        length_m += distance(std::exchange(from, each.point), each.point);
    }
  }
  return length_m;
}

}  // namespace floortrace
