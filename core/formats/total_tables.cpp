#include "core/formats/total_tables.h"

#include <fmt/format.h>

#include "core/analysis/fixtures.h"
#include "core/analysis/speed.h"
#include "core/base/text.h"
#include "core/formats/measure_tables.h"
#include "core/formats/table.h"

namespace floortrace {
namespace {

// Distance, mean speed and the share of filled positions; empty for somebody who is off the floor.
std::string path_cells(const Person& person, const SceneClock& clock) {
  if (person.path.empty()) return ",,";
  double sum_mps = 0;
  int count = 0;
  for (const std::optional<double> speed : speeds_of(person.path, clock)) {
    sum_mps += speed.value_or(0);
    count += speed ? 1 : 0;
  }
  const auto filled = std::ranges::count(person.path, Source::filled, &PathPoint::source);
  return fmt::format(
      "{},{},{}", fixed(length_m_of(person.path), 3), count > 0 ? fixed(sum_mps / count, 3) : "",
      fixed(static_cast<double>(filled) / static_cast<double>(person.path.size()), 4));
}

// The mean densities, the speed and the level of service; empty where none was measured.
std::pair<std::string, std::string> crowding_cells(const ZoneCrowding& zone) {
  if (zone.states.empty()) return {",,", ","};
  return {fmt::format("{},{},{}", rate_cell(zone.density), rate_cell(zone.mean_voronoi_density()),
                      fixed_cell(zone.speed_mps, 3)),
          fmt::format("{},{}", rate_cell(zone.peak_density), zone.level_of_service().letter)};
}

}  // namespace

std::string lines_table(const Measures& measures, const Scene& scene) {
  std::string text =
      "line,duration,forward,back,people,per_hour,length,per_metre_minute,peak_hour_time,peak_hour_"
      "count,peak_hour_clock_time,dead_band\n";
  for (const LineCount& line : measures.lines) {
    const Rate rate = line.rate();
    const std::string name = csv_cell(scene.gauges[line.gauge].name);
    if (rate.recorded_s == 0) continue;
    const std::optional<PeakHour> peak = peak_hour_of(line.times_s(), line.recorded, scene);
    text +=
        fmt::format("{},{},{},{},{},{},{},{},{},{}\n", name, fixed(rate.recorded_s, 4),
                    line.count(true), line.count(false), line.people(), rate_cell(rate.per_hour()),
                    fixed_cell(line.length_m, 3), rate_cell(line.specific(rate.per_hour() / 60)),
                    peak ? fmt::format("{},{},{}", fixed(peak->from_s, 4), peak->count,
                                       clock_cell(peak->from_s, scene))
                         : ",,",
                    fixed(line.dead_band_m, 3));
  }
  return text;
}

std::string accuracy_table(const Measures& measures, const Scene& scene) {
  std::string text =
      "line,direction,automatic,audited_automatic,audited_manual,estimate,low,high\n";
  for (const LineCount& line : measures.lines) {
    for (std::size_t way = 0; line.accuracy && way < line.accuracy->size(); ++way) {
      const Accuracy& own = line.accuracy->at(way);
      const std::optional<Estimate>& estimate = own.estimate;
      text += fmt::format(
          "{},{},{},{},{},{}\n", csv_cell(scene.gauges[line.gauge].name),
          way == 0 ? "forward" : "back", own.automatic, own.audited_automatic, own.audited_manual,
          estimate ? fmt::format("{},{},{}", estimate->total, estimate->low, estimate->high)
                   : ",,");
    }
  }
  return text;
}

std::string zones_table(const Measures& measures, const Scene& scene) {
  std::string text =
      "zone,area,people,visits,most_at_once,median_dwell,density,voronoi_density,speed,dead_band,"
      "duration,cut_off_visits,peak_density,level_of_service\n";
  for (std::size_t i = 0; i < measures.zones.size(); ++i) {
    const ZoneUse& zone = measures.zones[i];
    const Gauge& gauge = scene.gauges[zone.gauge];
    if (zone.recorded.spans().empty()) continue;
    const auto [means, peak] = crowding_cells(measures.crowding[i]);
    text += fmt::format("{},{},{},{},{},{},{},{},{},{},{}\n", csv_cell(gauge.name),
                        gauge.corners.empty() ? "" : fixed(measures.crowding[i].area_m2, 3),
                        zone.people(), zone.visits.size(), zone.peak(),
                        fixed_cell(zone.median_dwell_s(), 4), means, fixed(zone.dead_band_m, 3),
                        fixed(zone.recorded.total_s(), 4), zone.cut_off_visits(), peak);
  }
  return text;
}

std::string people_table(const Excerpt& excerpt, const Measures& measures) {
  const Scene& scene = *excerpt.scene;
  const std::vector<Fixture> fixtures = fixtures_in(*excerpt.whole, scene);
  std::string text =
      "id,name,start,end,duration,visits,distance,speed,filled_share,cameras,never_moves,clock_"
      "time,kind\n";
  for (const Person& person : excerpt.people) {
    const std::span<const SiteVisit> visits = visits_by(person.id, measures.site_visits);
    double duration_s = 0;
    for (const SiteVisit& visit : visits) duration_s += visit.to_s - visit.from_s;
    std::vector<std::string> cameras;
    for (const CameraTrack& track : person.tracks)
      cameras.push_back(scene.camera(track.camera).name);
    text += fmt::format("{},{},{},{},{},{},{},{},{},{},{}\n", number_of(person.id),
                        csv_cell(person.name), fixed(visits.front().from_s, 4),
                        fixed(visits.back().to_s, 4), fixed(duration_s, 4), visits.size(),
                        path_cells(person, excerpt.clock), cameras_cell(std::move(cameras)),
                        std::ranges::count(fixtures, person.id, &Fixture::person) > 0 ? 1 : 0,
                        clock_cell(visits.front().from_s, scene), csv_cell(person.kind));
  }
  return text;
}

std::string kinds_table(const Measures& measures) {
  std::string text = "kind,people,visits,distance,speed\n";
  for (const auto& [kind, totals] : measures.kinds) {
    const std::optional<double> speed_mps = totals.speeds.median_mps;
    text += fmt::format("{},{},{},{},{}\n", csv_cell(kind), totals.people, totals.visits,
                        speed_mps ? fixed(totals.travelled_m, 3) : "", fixed_cell(speed_mps, 3));
  }
  return text;
}

std::string flow_by_kind_table(const Measures& measures, const Scene& scene) {
  std::string text = "line,kind,time,duration,forward,back,clock_time\n";
  for (const LineCount& line : measures.lines) {
    for (const auto& entry : measures.kinds) {
      for (const LineFlow& flow : flow_at(line, measures.grid, entry.first))
        text += fmt::format("{},{},{},{},{},{},{}\n", csv_cell(scene.gauges[line.gauge].name),
                            csv_cell(entry.first), fixed(flow.interval.from_s, 4),
                            fixed(flow.interval.duration_s, 4), flow.forward, flow.back,
                            clock_cell(flow.interval.from_s, scene));
    }
  }
  return text;
}

}  // namespace floortrace
