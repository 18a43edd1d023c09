#include "core/analysis/crowding.h"

#include <algorithm>
#include <span>

#include "core/analysis/speed.h"

namespace floortrace {
namespace {

struct Standing {
  FloorPoint point;
  std::optional<double> speed_mps;
};

// The people on the floor at every `step`th tick.
std::vector<std::vector<Standing>> crowds_at(const Excerpt& excerpt, int step) {
  std::vector<std::vector<Standing>> crowds((excerpt.last_tick - excerpt.first_tick) / step + 1);
  for (const Person& person : excerpt.people) {
    const std::vector<std::optional<double>> speeds = speeds_of(person.path, excerpt.clock);
    for (std::size_t i = 0; i < speeds.size(); ++i) {
      const int ticks = person.path[i].tick - excerpt.first_tick;
      if (ticks % step == 0) crowds[ticks / step].push_back({person.path[i].point, speeds[i]});
    }
  }
  return crowds;
}

// Four points so far out that their cells never reach the area. They close everybody else's.
std::vector<FloorPoint> far_corners_of(const Shape& area) {
  const auto [least, most] = area.bounds();
  const double reach_m = 3 * distance(least, most);
  return {{least.x - reach_m, least.y - reach_m},
          {most.x + reach_m, least.y - reach_m},
          {most.x + reach_m, most.y + reach_m},
          {least.x - reach_m, most.y + reach_m}};
}

// How many people's worth of Voronoi cells lie in each zone.
std::vector<double> cell_shares(const std::vector<Standing>& crowd, const Shape& area,
                                const std::vector<Shape>& zones) {
  std::vector<FloorPoint> points = far_corners_of(area);
  for (const Standing& each : crowd) points.push_back(each.point);
  const std::vector<Shape> cells = Shape::voronoi_cells(points);
  std::ranges::sort(points, {}, &FloorPoint::x);
  std::vector<double> shares(zones.size());
  for (const Shape& whole : cells) {
    if (std::ranges::none_of(zones, [&](const Shape& zone) { return zone.meets(whole); })) continue;
    // Cells come in no order. A cell's own point lies within its range of x, and is the nearest to
    // its centroid, since a cell is convex.
    const auto [least, most] = whole.bounds();
    const std::span nearby(std::ranges::lower_bound(points, least.x, {}, &FloorPoint::x),
                           std::ranges::upper_bound(points, most.x, {}, &FloorPoint::x));
    if (nearby.empty()) continue;
    const FloorPoint own = std::ranges::min(
        nearby, {},
        [centre = whole.centroid()](FloorPoint each) { return distance(each, centre); });
    const auto people = static_cast<double>(std::ranges::count(nearby, own));
    const Shape cell = whole.shared_with(area).piece_at(own);
    const double cell_m2 = cell.area_m2();
    for (std::size_t i = 0; cell_m2 > 0 && i < zones.size(); ++i)
      shares[i] += people * cell.shared_with(zones[i]).area_m2() / cell_m2;
  }
  return shares;
}

ZoneState state_of(const Gauge& zone, double area_m2, const std::vector<Standing>& crowd,
                   double cell_share) {
  ZoneState state{.is_anybody_on_floor = !crowd.empty()};
  if (area_m2 == 0) return state;
  double speeds_mps = 0;
  int walking = 0;
  for (const Standing& each : crowd) {
    if (depth_inside(zone.corners, each.point) <= 0) continue;
    state.density += 1 / area_m2;
    speeds_mps += each.speed_mps.value_or(0);
    walking += each.speed_mps ? 1 : 0;
  }
  state.voronoi_density = cell_share / area_m2;
  if (walking > 0) state.speed_mps = speeds_mps / walking;
  return state;
}

}  // namespace

double ZoneCrowding::mean(double ZoneState::*density) const {
  double sum = 0;
  for (const ZoneState& state : states) sum += state.*density;
  return sum / static_cast<double>(states.size());
}

std::optional<double> ZoneCrowding::mean_speed_mps() const {
  double sum = 0;
  double weight = 0;
  for (const ZoneState& state : states) {
    sum += state.density * state.speed_mps.value_or(0);
    weight += state.speed_mps ? state.density : 0;
  }
  return weight > 0 ? std::optional(sum / weight) : std::nullopt;
}

std::optional<Shape> walkable_area_of(const Excerpt& excerpt) {
  constexpr double kMarginM = 0.5;
  if (!excerpt.scene->area.empty()) return Shape::within(excerpt.scene->area);
  std::vector<FloorPoint> points;
  for (const Person& person : excerpt.whole->people) {
    for (const PathPoint& each : person.path) {
      // Points that are skipped lie within the margin of one that is kept.
      if (points.empty() || distance(points.back(), each.point) > kMarginM / 2)
        points.push_back(each.point);
    }
  }
  for (const Gauge& gauge : excerpt.scene->gauges) {
    if (!gauge.is_line()) std::ranges::copy(gauge.corners, std::back_inserter(points));
  }
  return points.empty() ? std::nullopt : std::optional(Shape::around(points, kMarginM));
}

std::vector<ZoneCrowding> crowding_of(const Excerpt& excerpt, int most_instants,
                                      const Monitor& monitor) {
  const std::vector<Gauge>& gauges = excerpt.scene->gauges;
  std::vector<ZoneCrowding> zones;
  std::vector<Shape> shapes;
  for (std::size_t i = 0; i < gauges.size(); ++i) {
    if (gauges[i].is_line()) continue;
    zones.push_back({i, shapes.emplace_back(Shape::within(gauges[i].corners)).area_m2()});
  }
  if (zones.empty()) return zones;
  const Shape area = walkable_area_of(excerpt).value();
  const int step = 1 + (excerpt.last_tick - excerpt.first_tick) / most_instants;
  const std::vector<std::vector<Standing>> crowds = crowds_at(excerpt, step);
  for (int instant = 0; instant < std::ssize(crowds); ++instant) {
    monitor.report({Stage::measure, "", instant / static_cast<double>(crowds.size())});
    const std::vector<Standing>& crowd = crowds[instant];
    const std::vector<double> shares = crowd.empty() || area.area_m2() == 0
                                           ? std::vector<double>(zones.size())
                                           : cell_shares(crowd, area, shapes);
    for (std::size_t i = 0; i < zones.size(); ++i) {
      ZoneCrowding& zone = zones[i];
      zone.states.push_back(state_of(gauges[zone.gauge], zone.area_m2, crowd, shares[i]));
      zone.states.back().time_s = excerpt.clock.time_of(excerpt.first_tick + instant * step);
    }
  }
  return zones;
}

}  // namespace floortrace
