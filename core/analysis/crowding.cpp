#include "core/analysis/crowding.h"

#include <algorithm>
#include <span>

#include "core/analysis/intervals.h"
#include "core/analysis/speed.h"

namespace floortrace {
namespace {

struct Standing {
  FloorPoint point;
  std::optional<double> speed_mps;
};

// Spread evenly over the time in which any of the zones was recorded.
std::vector<int> ticks_to_look_at(const std::vector<ZoneUse>& uses, const SceneClock& clock,
                                  int most) {
  std::vector<RecordedTime> each(uses.size());
  std::ranges::transform(uses, each.begin(), &ZoneUse::recorded);
  const RecordedTime recorded = RecordedTime::of_at_least(1, each);
  const int step = 1 + (clock.tick_at(recorded.total_s()) - 1) / most;
  std::vector<int> ticks;
  for (const TimeSpan& span : recorded.spans()) {
    for (int tick = clock.tick_at(span.from_s); tick < clock.tick_at(span.to_s); tick += step)
      ticks.push_back(tick);
  }
  return ticks;
}

// Who is on the floor at each of the ticks.
std::vector<std::vector<Standing>> crowds_at(const Excerpt& excerpt,
                                             const std::vector<int>& ticks) {
  std::vector<std::vector<Standing>> crowds(ticks.size());
  for (const Person& person : excerpt.people) {
    if (person.path.empty()) continue;
    const std::vector<std::optional<double>> speeds = speeds_of(person.path, excerpt.clock);
    auto tick = std::ranges::lower_bound(ticks, person.path.front().tick);
    for (std::size_t i = 0; i < speeds.size(); ++i) {
      while (tick != ticks.end() && *tick < person.path[i].tick) ++tick;
      if (tick != ticks.end() && *tick == person.path[i].tick)
        crowds[tick - ticks.begin()].push_back({person.path[i].point, speeds[i]});
    }
  }
  return crowds;
}

// The means, which need no Voronoi cells and so can be of every instant.
void add_means(ZoneCrowding& zone, const RecordedTime& recorded, const Excerpt& excerpt) {
  const IntervalGrid grid(kQuarterHourS, *excerpt.scene);
  const std::vector<Interval> quarters = grid.over(recorded);
  if (zone.area_m2 == 0 || quarters.empty()) return;
  const std::vector<FloorPoint>& corners = excerpt.scene->gauges[zone.gauge].corners;
  const double tick_s = excerpt.clock.time_of(1);
  std::vector<double> inside_s(quarters.size());  // Summed over people.
  double speeds_mps = 0;
  int speed_count = 0;
  for (const Person& person : excerpt.people) {
    std::vector<std::optional<double>> speeds;
    for (std::size_t i = 0; i < person.path.size(); ++i) {
      const double time_s = excerpt.clock.time_of(person.path[i].tick);
      if (depth_inside(corners, person.path[i].point) <= 0 || !recorded.is_near(time_s, tick_s / 2))
        continue;
      if (speeds.empty()) speeds = speeds_of(person.path, excerpt.clock);
      inside_s[grid.index_at(time_s, quarters)] += tick_s;
      speeds_mps += speeds[i].value_or(0);
      speed_count += speeds[i] ? 1 : 0;
    }
  }
  if (speed_count > 0) zone.speed_mps = speeds_mps / speed_count;
  // A quarter of which only a moment was recorded may be dense by chance.
  const double enough_s = std::ranges::max(quarters, {}, &Interval::duration_s).duration_s / 2;
  for (std::size_t i = 0; i < quarters.size(); ++i) {
    zone.density += inside_s[i] / zone.area_m2 / recorded.total_s();
    if (quarters[i].duration_s >= enough_s)
      zone.peak_density =
          std::max(zone.peak_density, inside_s[i] / zone.area_m2 / quarters[i].duration_s);
  }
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

double ZoneCrowding::mean_voronoi_density() const {
  double mean = 0;
  for (const ZoneState& state : states)
    mean += state.voronoi_density / static_cast<double>(states.size());
  return mean;
}

LevelOfService ZoneCrowding::level_of_service() const {
  // The least square metres for each person, from A to E.
  constexpr std::array kWalkwayM2{3.25, 2.32, 1.39, 0.93, 0.46};
  constexpr std::array kQueueM2{1.21, 0.93, 0.65, 0.28, 0.19};
  constexpr double kShufflingMps = 0.3;
  const bool is_queue = speed_mps && *speed_mps < kShufflingMps;
  const auto missed =
      std::ranges::count_if(is_queue ? kQueueM2 : kWalkwayM2,
                            [this](double least_m2) { return peak_density * least_m2 > 1; });
  return {static_cast<char>('A' + missed), is_queue};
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

std::vector<ZoneCrowding> crowding_of(const Excerpt& excerpt, const std::vector<ZoneUse>& uses,
                                      int most_instants, const Monitor& monitor) {
  const std::vector<Gauge>& gauges = excerpt.scene->gauges;
  std::vector<ZoneCrowding> zones;
  std::vector<Shape> shapes;
  std::vector<std::size_t> on_floor;  // For each shape, its index among the zones.
  for (const ZoneUse& use : uses) {
    ZoneCrowding& zone = zones.emplace_back(ZoneCrowding{use.gauge});
    if (gauges[use.gauge].corners.empty()) continue;
    on_floor.push_back(zones.size() - 1);
    zone.area_m2 = shapes.emplace_back(Shape::within(gauges[use.gauge].corners)).area_m2();
    add_means(zone, use.recorded, excerpt);
  }
  if (shapes.empty()) return zones;
  const Shape area = walkable_area_of(excerpt).value();
  const std::vector<int> ticks = ticks_to_look_at(uses, excerpt.clock, most_instants);
  const std::vector<std::vector<Standing>> crowds = crowds_at(excerpt, ticks);
  for (int instant = 0; instant < std::ssize(crowds); ++instant) {
    monitor.report({Stage::measure, "", instant / static_cast<double>(crowds.size())});
    const std::vector<Standing>& crowd = crowds[instant];
    const double time_s = excerpt.clock.time_of(ticks[instant]);
    const std::vector<double> shares = crowd.empty() || area.area_m2() == 0
                                           ? std::vector<double>(shapes.size())
                                           : cell_shares(crowd, area, shapes);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      if (!uses[on_floor[i]].recorded.is_near(time_s, excerpt.clock.time_of(1) / 2)) continue;
      ZoneCrowding& zone = zones[on_floor[i]];
      zone.states.push_back(state_of(gauges[zone.gauge], zone.area_m2, crowd, shares[i]));
      zone.states.back().time_s = time_s;
    }
  }
  return zones;
}

}  // namespace floortrace
