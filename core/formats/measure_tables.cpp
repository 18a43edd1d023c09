#include "core/formats/measure_tables.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/formats/table.h"

namespace floortrace {
namespace {

std::string name_cell(std::size_t gauge, const Scene& scene) {
  return csv_cell(scene.gauges[gauge].name);
}

// The columns are the interval's start and duration, `figures`, and the time of day.
std::string interval_row(const Interval& interval, const std::string& figures, const Scene& scene) {
  return fmt::format("{},{},{},{}\n", fixed(interval.from_s, 4), fixed(interval.duration_s, 4),
                     figures, clock_cell(interval.from_s, scene));
}

std::string attendance_rows(const std::string& start, const std::vector<Attendance>& attendance,
                            const Scene& scene) {
  std::string text;
  for (const Attendance& each : attendance)
    text +=
        start + interval_row(each.interval, fmt::format("{},{}", each.people, each.visits), scene);
  return text;
}

std::string zone_counts_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,duration,people,visits,clock_time\n";
  for (const ZoneUse& zone : measures.zones)
    text +=
        attendance_rows(name_cell(zone.gauge, scene) + ',', measures.attendance_of(zone), scene);
  return text;
}

std::string flow_table(const Measures& measures, const Scene& scene) {
  std::string text = "line,time,duration,forward,back,flow,specific_flow,clock_time\n";
  for (const LineCount& line : measures.lines) {
    for (const LineFlow& flow : flow_at(line, measures.grid)) {
      const double per_s = flow.rate().per_hour() / kHourS;
      text += name_cell(line.gauge, scene) + ',' +
              interval_row(flow.interval,
                           fmt::format("{},{},{},{}", flow.forward, flow.back, rate_cell(per_s),
                                       rate_cell(line.specific(per_s))),
                           scene);
    }
  }
  return text;
}

// The rows with no line are of visits to the site.
std::string profile_table(const Measures& measures, const Scene& scene) {
  std::string text = "line,hour,duration,count,per_hour\n";
  const auto add = [&](const std::string& name, const std::vector<double>& times_s,
                       const RecordedTime& recorded) {
    const std::vector<Rate> hours = daily_profile_of(times_s, recorded, scene);
    for (std::size_t hour = 0; hour < hours.size(); ++hour) {
      const Rate& rate = hours[hour];
      if (rate.recorded_s > 0)
        text += fmt::format("{},{},{},{},{}\n", name, hour, fixed(rate.recorded_s, 4), rate.count,
                            rate_cell(rate.per_hour()));
    }
  };
  for (const LineCount& line : measures.lines)
    add(name_cell(line.gauge, scene), line.times_s(), line.recorded);
  add("", measures.arrivals_s(), measures.recorded);
  return text;
}

std::string state_cells(const ZoneCrowding& zone, const ZoneState& state, const Scene& scene) {
  return fmt::format("{},{},{:.6g},{:.6g},{}", name_cell(zone.gauge, scene), fixed(state.time_s, 4),
                     state.density, state.voronoi_density, fixed_cell(state.speed_mps, 3));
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
  std::string text = "line,time,id,direction,direction_name,kind,clock_time\n";
  for (const LineCount& line : measures.lines) {
    const Gauge& gauge = scene.gauges[line.gauge];
    for (const Crossing& each : line.crossings)
      text += fmt::format("{},{},{},{},{},{},{}\n", csv_cell(gauge.name), fixed(each.time_s, 4),
                          number_of(each.person), each.is_forward ? "forward" : "back",
                          csv_cell(each.is_forward ? gauge.forward_name : gauge.back_name),
                          csv_cell(each.kind), clock_cell(each.time_s, scene));
  }
  return text;
}

std::string occupancy_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,people\n";
  for (const ZoneUse& zone : measures.zones) {
    for (const auto& [time_s, people] : zone.occupancy)
      text += fmt::format("{},{},{}\n", name_cell(zone.gauge, scene), fixed(time_s, 4),
                          fixed_cell(people, 0));
  }
  return text;
}

std::string visits_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,id,dwell,cut_off,kind\n";
  for (const ZoneUse& zone : measures.zones) {
    for (const Visit& each : zone.visits)
      text += fmt::format("{},{},{},{},{:d},{}\n", name_cell(zone.gauge, scene),
                          fixed(each.from_s, 4), number_of(each.person), fixed(each.dwell_s, 4),
                          each.is_cut_off, csv_cell(each.kind));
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

}  // namespace

std::string clock_cell(double time_s, const Scene& scene) {
  const std::optional<TimeOfDay> time_of_day = scene.time_of_day(time_s);
  return time_of_day ? time_of_day->iso_text() : "";
}

std::string fixed_cell(std::optional<double> value, int decimals) {
  return value ? fixed(*value, decimals) : "";
}

std::string rate_cell(std::optional<double> value) {
  return value ? fmt::format("{:.6g}", *value) : "";
}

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
                              "zone-flows",
                              "daily-profile"};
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
             attendance_rows("", measures.site_attendance(), scene);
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
    case Topic::daily_profile:
      return profile_table(measures, scene);
    case Topic::camera_flows:
      break;
  }
  return flows_table(measures.camera_flows);
}

}  // namespace floortrace
