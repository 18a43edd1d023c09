#include "core/analysis/passages.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

using PathPart = std::span<const PathPoint>;

template <typename Item>
int people_among(const std::vector<Item>& items) {
  std::set<PersonId> people;
  for (const Item& item : items) people.insert(item.person);
  return static_cast<int>(people.size());
}

// The median uncertainty of the feet that were seen about the gauge.
double uncertainty_near(const Gauge& gauge, const Result& result) {
  constexpr double kNearM = 1.5;
  constexpr double kUsualM = 0.2;
  constexpr double kMostM = 0.75;
  // Neighbouring boxes are equally uncertain.
  constexpr std::size_t kEveryNthFoot = 5;
  std::vector<double> deviations_m;
  for (const Tracklet& tracklet : result.tracklets) {
    for (std::size_t i = 0; i < tracklet.feet.size(); i += kEveryNthFoot) {
      const auto& [point, covariance] = tracklet.feet[i].estimate;
      if (std::abs(depth_inside(gauge.corners, point)) < kNearM)
        deviations_m.push_back(std::sqrt((covariance.xx + covariance.yy) / 2));
    }
  }
  return deviations_m.empty() ? kUsualM : std::min(kMostM, median(std::move(deviations_m)));
}

// Positive on the left of the way from `a` to `b`.
double side_of(FloorPoint a, FloorPoint b, FloorPoint point) {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

// Half the width of a long zone, and a quarter of the width of a square.
double half_width_m(const std::vector<FloorPoint>& corners) {
  double twice_area = 0;
  double perimeter = 1e-9;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const FloorPoint next = corners[(i + 1) % corners.size()];
    twice_area += side_of(corners.front(), corners[i], next);
    perimeter += distance(corners[i], next);
  }
  return std::abs(twice_area) / 2 / perimeter;
}

double dead_band_of(const Gauge& gauge, const Result& result) {
  if (gauge.dead_band_m) return *gauge.dead_band_m;
  const double uncertainty_m = uncertainty_near(gauge, result);
  // A narrow zone must keep a middle that is outside the band.
  return gauge.is_line() ? uncertainty_m : std::min(uncertainty_m, half_width_m(gauge.corners) / 2);
}

// The position about a second from one end of a part, towards its middle.
FloorPoint second_from(PathPart part, bool the_end, const SceneClock& clock) {
  const std::size_t steps = std::min<std::size_t>(std::max(1, clock.tick_at(1)), part.size() - 1);
  return part[the_end ? part.size() - 1 - steps : steps].point;
}

// A path's stretches, but joined where somebody stood still, was lost, and was found again standing
// in the same place.
std::vector<PathPart> parts_of(const Person& person, const SceneClock& clock) {
  constexpr double kLongestLossS = 60;
  constexpr double kSamePlaceM = 0.75;
  constexpr double kStandingM = 0.3;  // In a second.
  std::vector<PathPart> parts;
  for (const PathPart next : stretches_of(person.path)) {
    const bool has_waited =
        !parts.empty() &&
        clock.time_of(next.front().tick - parts.back().back().tick) <= kLongestLossS &&
        distance(parts.back().back().point, next.front().point) <= kSamePlaceM &&
        distance(parts.back().back().point, second_from(parts.back(), true, clock)) <= kStandingM;
    if (has_waited) {
      parts.back() = {parts.back().data(), parts.back().size() + next.size()};
    } else {
      parts.push_back(next);
    }
  }
  return parts;
}

void add_crossings(PersonId person, PathPart part, const Gauge& gauge, const SceneClock& clock,
                   LineCount& line) {
  const FloorPoint a = gauge.corners.front();
  const FloorPoint b = gauge.corners.back();
  const auto beyond_m = [&](FloorPoint point) { return side_of(a, b, point) / line.length_m; };
  // Whoever comes into view or leaves it inside the band, walking across, is surely on that side.
  const auto is_sure_end = [&](std::size_t i) {
    constexpr double kWalkingM = 0.3;
    return (i == 0 || i + 1 == part.size()) &&
           std::abs(beyond_m(part[i].point) - beyond_m(second_from(part, i > 0, clock))) >
               std::max(kWalkingM, line.dead_band_m);
  };
  int side = 0;       // The side of the line they were last on; 0 at first.
  int sure_side = 0;  // The side on which they last left the band.
  int passed = 0;     // Passes between the line's ends since then: forward less back.
  int passed_at = 0;  // The tick of the last pass.
  for (std::size_t i = 0; i < part.size(); ++i) {
    const FloorPoint now = part[i].point;
    const double offset_m = beyond_m(now);
    if (offset_m == 0) continue;
    const int side_before = std::exchange(side, offset_m > 0 ? 1 : -1);
    if (side_before == -side &&
        side_of(part[i - 1].point, now, a) * side_of(part[i - 1].point, now, b) <= 0) {
      passed += side;
      passed_at = part[i].tick;
    }
    if (std::abs(offset_m) <= line.dead_band_m && !is_sure_end(i)) continue;
    if (sure_side == -side && passed * side > 0)
      line.crossings.push_back({person, clock.time_of(passed_at), side > 0});
    sure_side = side;
    passed = 0;
  }
}

LineCount count_crossings(const Excerpt& excerpt, std::size_t place) {
  const Gauge& gauge = excerpt.scene->gauges[place];
  LineCount line{place, dead_band_of(gauge, *excerpt.whole),
                 distance(gauge.corners.front(), gauge.corners.back())};
  if (line.length_m == 0) return line;
  for (const Person& person : excerpt.people) {
    for (const PathPart part : parts_of(person, excerpt.clock))
      add_crossings(person.id, part, gauge, excerpt.clock, line);
  }
  std::ranges::stable_sort(line.crossings, {}, &Crossing::time_s);
  return line;
}

// The first and last tick inside, of each stay. Somebody who comes up to the zone has stayed in it
// if they get past the band, or are inside for most of the time that they are within it.
std::vector<std::pair<int, int>> stays_in(const Gauge& zone, double dead_band_m, PathPart part) {
  std::vector<std::pair<int, int>> stays;
  for (std::size_t first = 0, end = 0; first < part.size(); first = end + 1) {
    std::pair<int, int> ticks;
    std::size_t inside = 0;
    double deepest_m = 0;
    for (end = first; end < part.size(); ++end) {
      const double depth_m = depth_inside(zone.corners, part[end].point);
      if (depth_m <= -dead_band_m) break;
      if (depth_m <= 0) continue;
      ticks = {inside++ == 0 ? part[end].tick : ticks.first, part[end].tick};
      deepest_m = std::max(deepest_m, depth_m);
    }
    if (deepest_m > dead_band_m || 2 * inside > end - first) stays.push_back(ticks);
  }
  return stays;
}

ZoneUse watch_zone(const Excerpt& excerpt, std::size_t place) {
  const Gauge& gauge = excerpt.scene->gauges[place];
  const SceneClock& clock = excerpt.clock;
  ZoneUse zone{place, dead_band_of(gauge, *excerpt.whole)};
  std::map<int, int> changes{{excerpt.first_tick, 0}, {excerpt.last_tick, 0}};
  for (const Person& person : excerpt.people) {
    for (const PathPart part : parts_of(person, clock)) {
      for (const auto& [first, last] : stays_in(gauge, zone.dead_band_m, part)) {
        zone.visits.push_back({person.id, clock.time_of(first), clock.time_of(last + 1 - first)});
        ++changes[first];
        --changes[last + 1];
      }
    }
  }
  std::ranges::stable_sort(zone.visits, {}, &Visit::from_s);
  int inside = 0;
  for (const auto& [tick, change] : changes) {
    if (tick <= excerpt.last_tick)
      zone.occupancy.emplace_back(clock.time_of(tick), inside += change);
  }
  return zone;
}

}  // namespace

double exact_median(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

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

int ZoneUse::occupancy_at(double time_s) const {
  const auto next = std::ranges::upper_bound(occupancy, time_s, {}, &std::pair<double, int>::first);
  return next == occupancy.begin() ? 0 : (next - 1)->second;
}

double ZoneUse::median_dwell_s() const {
  std::vector<double> dwells(visits.size());
  std::ranges::transform(visits, dwells.begin(), &Visit::dwell_s);
  return dwells.empty() ? 0 : exact_median(std::move(dwells));
}

Passages passages_of(const Excerpt& excerpt) {
  Passages passages;
  for (std::size_t gauge = 0; gauge < excerpt.scene->gauges.size(); ++gauge) {
    if (excerpt.scene->gauges[gauge].is_line()) {
      passages.lines.push_back(count_crossings(excerpt, gauge));
    } else {
      passages.zones.push_back(watch_zone(excerpt, gauge));
    }
  }
  return passages;
}

}  // namespace floortrace
