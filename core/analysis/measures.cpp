#include "core/analysis/measures.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/analysis/camera_routes.h"
#include "core/analysis/speed.h"
#include "core/base/statistics.h"

namespace floortrace {
namespace {

std::vector<Attendance> attendance_in(const std::vector<SiteVisit>& visits,
                                      const RecordedTime& recorded, const IntervalGrid& grid,
                                      std::string_view kind = {}) {
  const std::vector<Interval> intervals = grid.over(recorded);
  std::vector<Attendance> attendance(intervals.size());
  std::ranges::transform(intervals, attendance.begin(),
                         [](const Interval& each) { return Attendance{each}; });
  std::set<std::pair<std::size_t, PersonId>> present;
  for (const SiteVisit& visit : visits) {
    if (intervals.empty() || (!kind.empty() && visit.kind != kind)) continue;
    const std::size_t first = grid.index_at(visit.from_s, intervals);
    ++attendance[first].visits;
    for (std::size_t i = first; i <= grid.index_at(visit.to_s, intervals); ++i)
      attendance[i].people += present.emplace(i, visit.person).second ? 1 : 0;
  }
  return attendance;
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

SpeedSpread speed_spread_of(const Excerpt& excerpt, std::string_view kind = {}) {
  SpeedSpread spread;
  std::vector<double> all;
  for (const Person& person : excerpt.people) {
    if (!kind.empty() && person.kind != kind) continue;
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

void add_kinds(Measures& measures, const Excerpt& excerpt) {
  for (const Person& person : excerpt.people) {
    KindTotals& totals = measures.kinds[person.kind];
    ++totals.people;
    totals.travelled_m += length_m_of(person.path);
  }
  for (const SiteVisit& visit : measures.site_visits) ++measures.kinds[visit.kind].visits;
  for (auto& [kind, totals] : measures.kinds)
    totals.speeds = measures.kinds.size() == 1 ? measures.speeds : speed_spread_of(excerpt, kind);
}

}  // namespace

std::vector<double> Measures::arrivals_s() const {
  std::vector<double> times_s;
  for (const SiteVisit& visit : site_visits) {
    if (is_arrival(visit.from_s, recorded)) times_s.push_back(visit.from_s);
  }
  std::ranges::sort(times_s);
  return times_s;
}

std::vector<Attendance> Measures::site_attendance(std::string_view kind) const {
  return attendance_in(site_visits, recorded, grid, kind);
}

std::vector<Attendance> Measures::attendance_of(const ZoneUse& zone) const {
  // A stay ends just before the first tick outside.
  constexpr double kMomentS = 1e-3;
  std::vector<SiteVisit> stays;
  stays.reserve(zone.visits.size());
  for (const Visit& each : zone.visits)
    stays.push_back({each.person, each.from_s, each.from_s + each.dwell_s - kMomentS});
  return attendance_in(stays, zone.recorded, grid);
}

std::vector<LineFlow> flow_at(const LineCount& line, const IntervalGrid& grid,
                              std::string_view kind) {
  const std::vector<Interval> intervals = grid.over(line.recorded);
  std::vector<LineFlow> flows(intervals.size());
  std::ranges::transform(intervals, flows.begin(),
                         [](const Interval& each) { return LineFlow{each}; });
  for (const Crossing& crossing : line.crossings) {
    if (!kind.empty() && crossing.kind != kind) continue;
    LineFlow& flow = flows[grid.index_at(crossing.time_s, intervals)];
    ++(crossing.is_forward ? flow.forward : flow.back);
  }
  return flows;
}

Measures measure(const Excerpt& excerpt, const Monitor& monitor, int most_instants) {
  return measure(excerpt, Watch(*excerpt.whole, *excerpt.scene), monitor, most_instants);
}

Measures measure(const Excerpt& excerpt, const Watch& watch, const Monitor& monitor,
                 int most_instants) {
  const Scene& scene = *excerpt.scene;
  const RecordedTime recorded = watch.site().within(excerpt.span());
  const std::optional<double> interval_s = excerpt.choice.interval_s;
  Measures measures{.people = static_cast<int>(excerpt.people.size()),
                    .from_s = excerpt.clock.time_of(excerpt.first_tick),
                    .to_s = excerpt.clock.time_of(excerpt.last_tick),
                    .recorded = recorded,
                    .grid = interval_s ? IntervalGrid(*interval_s, scene)
                                       : IntervalGrid::to_suit(recorded, scene),
                    .density = density_of(excerpt, watch),
                    .speeds = speed_spread_of(excerpt),
                    .site_visits = site_visits_of(excerpt),
                    .camera_flows = camera_flows_of(excerpt)};
  monitor.throw_if_stopped();
  measures.field = field_of(excerpt, measures.density);
  for (const Camera& camera : scene.cameras) {
    if (!watch.floor_time_of(camera.id).spans_meeting(excerpt.span()).empty())
      measures.floor_cameras.insert(camera.id);
  }
  add_kinds(measures, excerpt);
  std::size_t positions = 0;
  std::size_t filled = 0;
  std::size_t interpolated = 0;
  for (const Person& person : excerpt.people) {
    measures.people_on_floor += person.path.empty() ? 0 : 1;
    positions += person.path.size();
    filled += std::ranges::count(person.path, Source::filled, &PathPoint::source);
    interpolated += std::ranges::count(person.path, Source::interpolated, &PathPoint::source);
  }
  if (positions > 0) {
    measures.filled_share = static_cast<double>(filled) / static_cast<double>(positions);
    measures.interpolated_share =
        static_cast<double>(interpolated) / static_cast<double>(positions);
  }
  Passages passages = passages_of(excerpt, watch);
  measures.journeys = journeys_of(passages, measures.site_visits, scene);
  measures.lines = std::move(passages.lines);
  // The user may have added the only crossing of a kind.
  for (const LineCount& line : measures.lines) {
    for (const Crossing& each : line.crossings) measures.kinds.try_emplace(each.kind);
  }
  measures.zones = std::move(passages.zones);
  measures.crowding = crowding_of(excerpt, measures.zones, most_instants, monitor);
  return measures;
}

std::vector<ZoneState> diagram_points(const ZoneCrowding& zone) {
  // Neighbouring frames would give nearly the same point.
  constexpr double kApartS = 1 - 1e-6;
  std::vector<ZoneState> points;
  for (const ZoneState& state : zone.states) {
    if (state.speed_mps && (points.empty() || state.time_s - points.back().time_s >= kApartS))
      points.push_back(state);
  }
  return points;
}

}  // namespace floortrace
