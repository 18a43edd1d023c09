#include "core/formats/measure_tables.h"

#include <fmt/format.h>

#include "core/analysis/fixtures.h"
#include "core/analysis/speed.h"
#include "core/base/text.h"
#include "core/formats/table.h"

namespace floortrace {
namespace {

std::string clock_cell(double time_s, const Scene& scene) {
  const std::optional<TimeOfDay> time_of_day = scene.time_of_day(time_s);
  return time_of_day ? time_of_day->iso_text() : "";
}

std::string speed_cell(std::optional<double> speed_mps) {
  return speed_mps ? fixed(*speed_mps, 3) : "";
}

std::string name_cell(std::size_t gauge, const Scene& scene) {
  return csv_cell(scene.gauges[gauge].name);
}

// The columns are the interval's start and duration, `figures`, and the time of day.
std::string interval_row(const Intervals& intervals, int interval, const std::string& figures,
                         const Scene& scene) {
  return fmt::format("{},{},{},{}\n", fixed(intervals.from_s(interval), 4),
                     fixed(intervals.duration_s(interval), 4), figures,
                     clock_cell(intervals.from_s(interval), scene));
}

std::string attendance_rows(const std::string& start, const std::vector<Attendance>& attendance,
                            const Intervals& intervals, const Scene& scene) {
  std::string text;
  for (int i = 0; i < intervals.count(); ++i)
    text += start + interval_row(intervals, i,
                                 fmt::format("{},{}", attendance[i].people, attendance[i].visits),
                                 scene);
  return text;
}

std::string zone_counts_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,duration,people,visits,clock_time\n";
  for (const ZoneUse& zone : measures.zones)
    text += attendance_rows(name_cell(zone.gauge, scene) + ',', measures.attendance_of(zone),
                            measures.intervals, scene);
  return text;
}

std::string flow_table(const Measures& measures, const Scene& scene) {
  std::string text = "line,time,duration,forward,back,flow,specific_flow,clock_time\n";
  for (const LineCount& line : measures.lines) {
    const std::vector<LineFlow> flows = measures.flow_at(line);
    for (int i = 0; i < std::ssize(flows); ++i) {
      const LineFlow& flow = flows[i];
      text += name_cell(line.gauge, scene) + ',' +
              interval_row(measures.intervals, i,
                           fmt::format("{},{},{:.6g},{:.6g}", flow.forward, flow.back, flow.per_s,
                                       line.specific(flow.per_s)),
                           scene);
    }
  }
  return text;
}

std::string state_cells(const ZoneCrowding& zone, const ZoneState& state, const Scene& scene) {
  return fmt::format("{},{},{:.6g},{:.6g},{}", name_cell(zone.gauge, scene), fixed(state.time_s, 4),
                     state.density, state.voronoi_density, speed_cell(state.speed_mps));
}

std::string zone_states_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,density,voronoi_density,speed\n";
  for (const ZoneCrowding& zone : measures.crowding) {
    for (const ZoneState& state : zone.states) {
      if (state.is_anybody_on_floor) text += state_cells(zone, state, scene) + '\n';
    }
  }
  return text;
}

std::string diagram_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,density,voronoi_density,speed,specific_flow\n";
  for (const ZoneCrowding& zone : measures.crowding) {
    for (const ZoneState& state : diagram_points(zone))
      text += fmt::format("{},{:.6g}\n", state_cells(zone, state, scene),
                          state.voronoi_density * state.speed_mps.value_or(0));
  }
  return text;
}

std::string trips_table(const Trips& trips, const Scene& scene) {
  std::string text = "from,to,id,time,travel_time\n";
  for (const auto& [way, own] : trips) {
    for (const Trip& trip : own)
      text +=
          fmt::format("{},{},{},{},{}\n", name_cell(way.first, scene), name_cell(way.second, scene),
                      number_of(trip.person), fixed(trip.from_s, 4), fixed(trip.travel_s, 4));
  }
  return text;
}

std::string field_table(const VelocityField& field) {
  std::string text = "x,y,velocity_x,velocity_y,speed,seconds\n";
  for (const FieldCell& cell : field.cells)
    text += fmt::format("{},{},{},{},{},{}\n", fixed(cell.centre.x, 3), fixed(cell.centre.y, 3),
                        fixed(cell.velocity_mps.x, 3), fixed(cell.velocity_mps.y, 3),
                        fixed(cell.speed_mps, 3), fixed(cell.seconds, 2));
  return text;
}

std::string density_table(const Density& density) {
  std::string text = "x,y,density\n";
  for (int row = 0; row < density.rows; ++row) {
    for (int column = 0; column < density.columns; ++column) {
      const FloorPoint centre = density.centre_of(column, row);
      if (density.at(column, row) > 0)
        text += fmt::format("{},{},{:.5g}\n", fixed(centre.x, 3), fixed(centre.y, 3),
                            density.at(column, row));
    }
  }
  return text;
}

std::string speeds_table(const SpeedSpread& speeds) {
  std::string text = "from_speed,to_speed,seconds\n";
  for (int bin = 0; bin < SpeedSpread::kBins; ++bin) {
    text +=
        fmt::format("{},{},{}\n", fixed(bin * SpeedSpread::kBinMps, 1),
                    bin + 1 < SpeedSpread::kBins ? fixed((bin + 1) * SpeedSpread::kBinMps, 1) : "",
                    fixed(speeds.seconds[bin], 2));
  }
  return text;
}

std::string crossings_table(const Measures& measures, const Scene& scene) {
  std::string text = "line,time,id,direction\n";
  for (const LineCount& line : measures.lines) {
    for (const Crossing& each : line.crossings)
      text += fmt::format("{},{},{},{}\n", name_cell(line.gauge, scene), fixed(each.time_s, 4),
                          number_of(each.person), each.is_forward ? "forward" : "back");
  }
  return text;
}

std::string occupancy_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,people\n";
  for (const ZoneUse& zone : measures.zones) {
    for (const auto& [time_s, people] : zone.occupancy)
      text += fmt::format("{},{},{}\n", name_cell(zone.gauge, scene), fixed(time_s, 4), people);
  }
  return text;
}

std::string visits_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,id,dwell\n";
  for (const ZoneUse& zone : measures.zones) {
    for (const Visit& each : zone.visits)
      text += fmt::format("{},{},{},{}\n", name_cell(zone.gauge, scene), fixed(each.from_s, 4),
                          number_of(each.person), fixed(each.dwell_s, 4));
  }
  return text;
}

std::string flows_table(const Flows& flows) {
  std::string text = "from,to,count\n";
  for (const auto& [way, count] : flows.counts)
    text += fmt::format("{},{},{}\n", csv_cell(flows.places[way.first]),
                        csv_cell(flows.places[way.second]), count);
  return text;
}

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

}  // namespace

std::string name_of(Topic topic) {
  constexpr std::array kNames{"density",
                              "field",
                              "counts",
                              "speeds",
                              "camera-flows",
                              "origins-destinations",
                              "crossings",
                              "travel-times",
                              "flow",
                              "occupancy",
                              "visits",
                              "zone-states",
                              "fundamental-diagram",
                              "zone-counts",
                              "zone-flows"};
  return kNames.at(static_cast<std::size_t>(topic));
}

std::string table_of(Topic topic, const Measures& measures, const Scene& scene) {
  switch (topic) {
    case Topic::density:
      return density_table(measures.density);
    case Topic::speeds:
      return speeds_table(measures.speeds);
    case Topic::crossings:
      return crossings_table(measures, scene);
    case Topic::occupancy:
      return occupancy_table(measures, scene);
    case Topic::visits:
      return visits_table(measures, scene);
    case Topic::field:
      return field_table(measures.field);
    case Topic::counts:
      return "time,duration,people,visits,clock_time\n" +
             attendance_rows("", measures.site_attendance(), measures.intervals, scene);
    case Topic::origins:
      return flows_table(measures.journeys.origins);
    case Topic::travel_times:
      return trips_table(measures.journeys.trips, scene);
    case Topic::flow:
      return flow_table(measures, scene);
    case Topic::zone_states:
      return zone_states_table(measures, scene);
    case Topic::fundamental_diagram:
      return diagram_table(measures, scene);
    case Topic::zone_counts:
      return zone_counts_table(measures, scene);
    case Topic::zone_flows:
      return flows_table(measures.journeys.between_zones);
    case Topic::camera_flows:
      break;
  }
  return flows_table(measures.camera_flows);
}

std::string zones_table(const Measures& measures, const Scene& scene) {
  std::string text =
      "zone,area,people,visits,most_at_once,median_dwell,density,voronoi_density,speed,dead_band\n";
  for (std::size_t i = 0; i < measures.zones.size(); ++i) {
    const ZoneUse& zone = measures.zones[i];
    const ZoneCrowding& crowding = measures.crowding[i];
    text += fmt::format("{},{},{},{},{},{},{:.6g},{:.6g},{},{}\n", name_cell(zone.gauge, scene),
                        fixed(crowding.area_m2, 3), zone.people(), zone.visits.size(), zone.peak(),
                        fixed(zone.median_dwell_s(), 4), crowding.mean(&ZoneState::density),
                        crowding.mean(&ZoneState::voronoi_density),
                        speed_cell(crowding.mean_speed_mps()), fixed(zone.dead_band_m, 3));
  }
  return text;
}

std::string people_table(const Excerpt& excerpt, const Measures& measures) {
  const Scene& scene = *excerpt.scene;
  const std::vector<Fixture> fixtures = fixtures_in(*excerpt.whole, scene);
  std::string text =
      "id,name,start,end,duration,visits,distance,speed,filled_share,cameras,never_moves,clock_"
      "time\n";
  for (const Person& person : excerpt.people) {
    const std::span<const SiteVisit> visits = visits_by(person.id, measures.site_visits);
    double duration_s = 0;
    for (const SiteVisit& visit : visits) duration_s += visit.to_s - visit.from_s;
    std::vector<std::string> cameras;
    for (const CameraTrack& track : person.tracks)
      cameras.push_back(scene.camera(track.camera).name);
    text += fmt::format("{},{},{},{},{},{},{},{},{},{}\n", number_of(person.id),
                        csv_cell(person.name), fixed(visits.front().from_s, 4),
                        fixed(visits.back().to_s, 4), fixed(duration_s, 4), visits.size(),
                        path_cells(person, excerpt.clock), cameras_cell(std::move(cameras)),
                        std::ranges::count(fixtures, person.id, &Fixture::person) > 0 ? 1 : 0,
                        clock_cell(visits.front().from_s, scene));
  }
  return text;
}

}  // namespace floortrace
