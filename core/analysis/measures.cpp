#include "core/analysis/measures.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/analysis/camera_routes.h"
#include "core/analysis/speed.h"
#include "core/base/statistics.h"

namespace floortrace {
namespace {

template <typename Item>
int people_among(const std::vector<Item>& items) {
  std::set<PersonId> people;
  for (const Item& item : items) people.insert(item.person);
  return static_cast<int>(people.size());
}

// Positive on the left of the way from `a` to `b`.
double side_of(FloorPoint a, FloorPoint b, FloorPoint point) {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

LineCount count_crossings(const Excerpt& excerpt, std::size_t gauge) {
  const FloorPoint a = excerpt.scene->gauges[gauge].corners.front();
  const FloorPoint b = excerpt.scene->gauges[gauge].corners.back();
  LineCount line{gauge, {}};
  for (const Person& person : excerpt.people) {
    for (const std::span<const PathPoint> stretch : stretches_of(person.path)) {
      // Standing on the line is not yet crossing it.
      double side_before = 0;
      for (std::size_t i = 0; i < stretch.size(); ++i) {
        const FloorPoint now = stretch[i].point;
        const double side = side_of(a, b, now);
        if (side == 0 || std::exchange(side_before, side) * side >= 0) continue;
        const FloorPoint before = stretch[i - 1].point;
        if (side_of(before, now, a) * side_of(before, now, b) <= 0)
          line.crossings.push_back({person.id, excerpt.clock.time_of(stretch[i].tick), side > 0});
      }
    }
  }
  std::ranges::stable_sort(line.crossings, {}, &Crossing::time_s);
  return line;
}

ZoneUse watch_zone(const Excerpt& excerpt, std::size_t gauge) {
  const std::vector<FloorPoint>& outline = excerpt.scene->gauges[gauge].corners;
  const auto is_inside = [&](const PathPoint& each) {
    return depth_inside(outline, each.point) > 0;
  };
  ZoneUse zone{.gauge = gauge};
  std::map<int, int> changes{{excerpt.first_tick, 0}, {excerpt.last_tick, 0}};
  for (const Person& person : excerpt.people) {
    for (const std::span<const PathPoint> stretch : stretches_of(person.path)) {
      for (auto first = std::ranges::find_if(stretch, is_inside); first != stretch.end();) {
        const auto end = std::find_if_not(first, stretch.end(), is_inside);
        const auto ticks = static_cast<int>(end - first);
        zone.visits.push_back(
            {person.id, excerpt.clock.time_of(first->tick), excerpt.clock.time_of(ticks)});
        ++changes[first->tick];
        --changes[first->tick + ticks];
        first = std::find_if(end, stretch.end(), is_inside);
      }
    }
  }
  std::ranges::stable_sort(zone.visits, {}, &Visit::from_s);
  int inside = 0;
  for (const auto& [tick, change] : changes) {
    if (tick <= excerpt.last_tick)
      zone.occupancy.emplace_back(excerpt.clock.time_of(tick), inside += change);
  }
  return zone;
}

Flows zone_flows_of(const Scene& scene, const std::vector<ZoneUse>& zones) {
  Flows flows;
  std::map<PersonId, std::vector<std::pair<double, int>>> arrivals;  // When, and in which zone.
  for (const ZoneUse& zone : zones) {
    for (const Visit& visit : zone.visits)
      arrivals[visit.person].emplace_back(visit.from_s, flows.places.size());
    flows.places.push_back(scene.gauges[zone.gauge].name);
  }
  for (auto& entry : arrivals) {
    auto& own = entry.second;
    std::ranges::sort(own);
    for (std::size_t i = 1; i < own.size(); ++i) {
      // Whoever appears in two overlapping zones at once has gone from neither to the other.
      if (own[i].second != own[i - 1].second && own[i].first > own[i - 1].first)
        ++flows.counts[{own[i - 1].second, own[i].second}];
    }
  }
  return flows;
}

Flows camera_flows_of(const Excerpt& excerpt) {
  const Scene& scene = *excerpt.scene;
  const auto place_of = [&scene](CameraId id) {
    return static_cast<int>(scene.find(id) - scene.cameras.data());
  };
  Flows flows;
  for (const Camera& camera : scene.cameras) flows.places.push_back(camera.name);
  for (const CameraRoute& route : camera_routes_of(excerpt.people, scene, excerpt.clock)) {
    if (route.from != route.to)
      flows.counts[{place_of(route.from), place_of(route.to)}] =
          static_cast<int>(route.transits_s.size());
  }
  return flows;
}

SpeedSpread speed_spread_of(const Excerpt& excerpt) {
  SpeedSpread spread;
  std::vector<double> all;
  for (const Person& person : excerpt.people) {
    for (const std::optional<double> speed : speeds_of(person.path, excerpt.clock)) {
      if (!speed) continue;
      all.push_back(*speed);
      spread.seconds[static_cast<std::size_t>(std::min<double>(
          *speed / SpeedSpread::kBinMps, SpeedSpread::kBins - 1))] += excerpt.clock.time_of(1);
    }
  }
  if (!all.empty()) spread.median_mps = median(std::move(all));
  return spread;
}

}  // namespace

int LineCount::count(bool forward) const {
  return static_cast<int>(std::ranges::count(crossings, forward, &Crossing::is_forward));
}

int LineCount::people() const {
  return people_among(crossings);
}

int ZoneUse::people() const {
  return people_among(visits);
}

int ZoneUse::peak() const {
  return std::ranges::max(occupancy, {}, &std::pair<double, int>::second).second;
}

double ZoneUse::median_dwell_s() const {
  std::vector<double> dwells(visits.size());
  std::ranges::transform(visits, dwells.begin(), &Visit::dwell_s);
  return dwells.empty() ? 0 : median(std::move(dwells));
}

Measures measure(const Excerpt& excerpt, const Monitor& monitor) {
  const Scene& scene = *excerpt.scene;
  Measures measures{.people = static_cast<int>(excerpt.people.size()),
                    .from_s = excerpt.clock.time_of(excerpt.first_tick),
                    .to_s = excerpt.clock.time_of(excerpt.last_tick),
                    .density = density_of(excerpt),
                    .speeds = speed_spread_of(excerpt),
                    .camera_flows = camera_flows_of(excerpt)};
  for (const Person& person : excerpt.people) {
    measures.people_on_floor += person.path.empty() ? 0 : 1;
    measures.walked_m += length_m_of(person.path);
  }
  for (std::size_t gauge = 0; gauge < scene.gauges.size(); ++gauge) {
    monitor.throw_if_stopped();
    if (scene.gauges[gauge].is_line()) {
      measures.lines.push_back(count_crossings(excerpt, gauge));
    } else {
      measures.zones.push_back(watch_zone(excerpt, gauge));
    }
  }
  measures.zone_flows = zone_flows_of(scene, measures.zones);
  return measures;
}

}  // namespace floortrace
