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
                                      const Intervals& intervals) {
  std::vector<Attendance> attendance(intervals.count());
  std::set<std::pair<int, PersonId>> present;
  for (const SiteVisit& visit : visits) {
    ++attendance[intervals.at(visit.from_s)].visits;
    for (int i = intervals.at(visit.from_s); i <= intervals.at(visit.to_s); ++i)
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

std::vector<Attendance> Measures::site_attendance() const {
  return attendance_in(site_visits, intervals);
}

std::vector<Attendance> Measures::attendance_of(const ZoneUse& zone) const {
  // A stay ends just before the first tick outside.
  constexpr double kMomentS = 1e-3;
  std::vector<SiteVisit> stays;
  stays.reserve(zone.visits.size());
  for (const Visit& each : zone.visits)
    stays.push_back({each.person, each.from_s, each.from_s + each.dwell_s - kMomentS});
  return attendance_in(stays, intervals);
}

std::vector<LineFlow> Measures::flow_at(const LineCount& line) const {
  std::vector<LineFlow> flows(intervals.count());
  for (const Crossing& crossing : line.crossings) {
    const int interval = intervals.at(crossing.time_s);
    ++(crossing.is_forward ? flows[interval].forward : flows[interval].back);
    flows[interval].per_s += 1 / intervals.duration_s(interval);
  }
  return flows;
}

Measures measure(const Excerpt& excerpt, const Monitor& monitor, int most_instants) {
  Measures measures{.people = static_cast<int>(excerpt.people.size()),
                    .from_s = excerpt.clock.time_of(excerpt.first_tick),
                    .to_s = excerpt.clock.time_of(excerpt.last_tick),
                    .intervals = Intervals(excerpt),
                    .density = density_of(excerpt),
                    .speeds = speed_spread_of(excerpt),
                    .site_visits = site_visits_of(excerpt),
                    .camera_flows = camera_flows_of(excerpt)};
  monitor.throw_if_stopped();
  measures.field = field_of(excerpt, measures.density);
  std::size_t positions = 0;
  std::size_t filled = 0;
  std::size_t interpolated = 0;
  for (const Person& person : excerpt.people) {
    measures.people_on_floor += person.path.empty() ? 0 : 1;
    measures.walked_m += length_m_of(person.path);
    positions += person.path.size();
    filled += std::ranges::count(person.path, Source::filled, &PathPoint::source);
    interpolated += std::ranges::count(person.path, Source::interpolated, &PathPoint::source);
  }
  if (positions > 0) {
    measures.filled_share = static_cast<double>(filled) / static_cast<double>(positions);
    measures.interpolated_share =
        static_cast<double>(interpolated) / static_cast<double>(positions);
  }
  Passages passages = passages_of(excerpt);
  measures.journeys = journeys_of(passages, measures.site_visits, *excerpt.scene);
  measures.lines = std::move(passages.lines);
  measures.zones = std::move(passages.zones);
  measures.crowding = crowding_of(excerpt, most_instants, monitor);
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
