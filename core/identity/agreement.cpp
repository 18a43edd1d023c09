#include "core/identity/agreement.h"

#include <algorithm>
#include <map>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr double kNearM = 2;

struct Standing {
  int tick = 0;
  FloorPoint point;
  int segment = 0;
};

// Two cameras' fixes of what is probably one person.
using Sighting = std::pair<Fix, Fix>;

void add_mutual_nearest(const std::vector<Segment>& segments,
                        std::span<const Encounter> of_one_tick, const SceneClock& ticks,
                        std::vector<Sighting>& sightings) {
  const auto camera_of = [&](int segment) { return segments[segment].camera(); };
  std::map<std::pair<int, CameraId>, double> nearest;
  std::vector<std::pair<Encounter, Sighting>> across;
  for (const Encounter& each : of_one_tick) {
    const auto a = fix_at(segments[each.a].fixes, ticks.time_of(each.tick), 0);
    const auto b = fix_at(segments[each.b].fixes, ticks.time_of(each.tick), 0);
    if (!a || !b || camera_of(each.a) == camera_of(each.b)) continue;
    across.push_back({each, {*a, *b}});
    for (const auto& key :
         {std::pair(each.a, camera_of(each.b)), std::pair(each.b, camera_of(each.a))}) {
      double& least = nearest.try_emplace(key, kNearM).first->second;
      least = std::min(least, distance(a->point, b->point));
    }
  }
  for (const auto& [each, sighting] : across) {
    const double apart = distance(sighting.first.point, sighting.second.point);
    if (apart <= nearest[{each.a, camera_of(each.b)}] &&
        apart <= nearest[{each.b, camera_of(each.a)}]) {
      sightings.push_back(sighting);
    }
  }
}

}  // namespace

std::vector<Encounter> find_encounters(const std::vector<Segment>& segments,
                                       const SceneClock& ticks) {
  std::vector<Standing> standings;
  for (int i = 0; i < std::ssize(segments); ++i) {
    const Segment& segment = segments[i];
    if (segment.fixes.empty()) continue;
    for (int tick = ticks.tick_at(segment.fixes.front().time_s);
         tick <= ticks.tick_at(segment.fixes.back().time_s); ++tick) {
      if (const auto fix = fix_at(segment.fixes, ticks.time_of(tick), 1 / ticks.rate_hz))
        standings.push_back({tick, fix->point, i});
    }
  }
  std::ranges::sort(standings, {}, [](const Standing& each) {
    return std::tuple(each.tick, each.point.x, each.segment);
  });
  std::vector<Encounter> encounters;
  for (auto one = standings.begin(); one != standings.end(); ++one) {
    for (auto other = one + 1; other != standings.end() && other->tick == one->tick &&
                               other->point.x - one->point.x < kNearM;
         ++other) {
      if (distance(one->point, other->point) >= kNearM) continue;
      encounters.push_back({one->tick, std::min(one->segment, other->segment),
                            std::max(one->segment, other->segment)});
    }
  }
  return encounters;
}

double measure_disagreement(const std::vector<Segment>& segments,
                            const std::vector<Encounter>& encounters, const SceneClock& ticks) {
  constexpr std::size_t kEnoughSightings = 30;
  constexpr double kMedianOfChiSquared = 1.39;
  constexpr double kStepM = 0.02;
  constexpr int kMostSteps = 30;
  std::vector<Sighting> sightings;
  for (auto first = encounters.begin(); first != encounters.end();) {
    const auto end = std::find_if(first, encounters.end(),
                                  [&](const Encounter& each) { return each.tick != first->tick; });
    add_mutual_nearest(segments, {first, end}, ticks, sightings);
    first = end;
  }
  if (sightings.size() < kEnoughSightings) return 0;

  int steps = 0;
  for (; steps < kMostSteps; ++steps) {
    std::vector<double> squared_distances;
    squared_distances.reserve(sightings.size());
    for (const auto& [a, b] : sightings) {
      squared_distances.push_back(squared_mahalanobis(
          a.point, b.point, a.covariance + b.covariance + 2 * round_covariance(steps * kStepM)));
    }
    if (median(std::move(squared_distances)) <= kMedianOfChiSquared) break;
  }
  return steps * kStepM;
}

}  // namespace floortrace
