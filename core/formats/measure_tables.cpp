#include "core/formats/measure_tables.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/formats/table.h"

namespace floortrace {
namespace {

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
      text += fmt::format("{},{},{},{}\n", csv_cell(scene.gauges[line.gauge].name),
                          fixed(each.time_s, 4), number_of(each.person),
                          each.is_forward ? "forward" : "back");
  }
  return text;
}

std::string occupancy_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,people\n";
  for (const ZoneUse& zone : measures.zones) {
    for (const auto& [time_s, people] : zone.occupancy)
      text += fmt::format("{},{},{}\n", csv_cell(scene.gauges[zone.gauge].name), fixed(time_s, 4),
                          people);
  }
  return text;
}

std::string visits_table(const Measures& measures, const Scene& scene) {
  std::string text = "zone,time,id,dwell\n";
  for (const ZoneUse& zone : measures.zones) {
    for (const Visit& each : zone.visits)
      text += fmt::format("{},{},{},{}\n", csv_cell(scene.gauges[zone.gauge].name),
                          fixed(each.from_s, 4), number_of(each.person), fixed(each.dwell_s, 4));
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

std::string name_of(Topic topic) {
  constexpr std::array kNames{"density", "speeds",     "crossings",   "occupancy",
                              "visits",  "zone-flows", "camera-flows"};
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
    case Topic::zone_flows:
      return flows_table(measures.zone_flows);
    default:
      return flows_table(measures.camera_flows);
  }
}

}  // namespace floortrace
