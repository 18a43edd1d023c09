#include "core/linking/agreement.h"

#include <algorithm>
#include <map>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr double kNearM = 2;

struct Standing {
  int tick = 0;
  FloorPoint point;
  int walker = 0;
};

// Two cameras' fixes of what is probably one person.
using Sighting = std::pair<Fix, Fix>;

void add_mutual_nearest(const std::vector<Walker>& walkers, std::span<const Encounter> of_one_tick,
                        const SceneClock& ticks, std::vector<Sighting>& sightings) {
  const auto camera_of = [&](int walker) { return walkers[walker].spans.front().camera; };
  std::map<std::pair<int, CameraId>, double> nearest;
  std::vector<std::pair<Encounter, Sighting>> across;
  for (const Encounter& each : of_one_tick) {
    const auto a = walkers[each.a].at(ticks.time_of(each.tick), 0);
    const auto b = walkers[each.b].at(ticks.time_of(each.tick), 0);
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

std::vector<Encounter> find_encounters(const std::vector<Walker>& walkers,
                                       const SceneClock& ticks) {
  std::vector<Standing> standings;
  for (int i = 0; i < std::ssize(walkers); ++i) {
    const Walker& walker = walkers[i];
    if (walker.fixes.empty()) continue;
    for (int tick = ticks.tick_at(walker.start_s()); tick <= ticks.tick_at(walker.end_s());
         ++tick) {
      if (const auto fix = walker.at(ticks.time_of(tick), 1 / ticks.rate_hz))
        standings.push_back({tick, fix->point, i});
    }
  }
  std::ranges::sort(standings, {}, [](const Standing& each) {
    return std::tuple(each.tick, each.point.x, each.walker);
  });
  std::vector<Encounter> encounters;
  for (auto one = standings.begin(); one != standings.end(); ++one) {
    for (auto other = one + 1; other != standings.end() && other->tick == one->tick &&
                               other->point.x - one->point.x < kNearM;
         ++other) {
      if (distance(one->point, other->point) >= kNearM) continue;
      encounters.push_back(
          {one->tick, std::min(one->walker, other->walker), std::max(one->walker, other->walker)});
    }
  }
  return encounters;
}

double measure_disagreement(const std::vector<Walker>& walkers, const SceneClock& ticks) {
  constexpr std::size_t kEnoughSightings = 30;
  constexpr double kMedianOfChiSquared = 1.39;
  constexpr double kStepM = 0.02;
  constexpr int kMostSteps = 30;
  const std::vector<Encounter> encounters = find_encounters(walkers, ticks);
  std::vector<Sighting> sightings;
  for (auto first = encounters.begin(); first != encounters.end();) {
    const auto end = std::find_if(first, encounters.end(),
                                  [&](const Encounter& each) { return each.tick != first->tick; });
    add_mutual_nearest(walkers, {first, end}, ticks, sightings);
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
