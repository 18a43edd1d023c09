#include "core/formats/floor_writers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <queue>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "core/analysis/speed.h"
#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/map_systems.h"
#include "core/formats/table.h"

namespace floortrace {
namespace {

// The names of the cameras that saw the person then, and did not merely have a box filled in.
std::vector<std::string> cameras_seeing(const Person& person, double time_s, const Scene& scene) {
  std::vector<std::string> names;
  for (const CameraTrack& track : person.tracks) {
    const Camera& camera = scene.camera(track.camera);
    const std::optional<int> frame = camera.clock.frame_at(time_s);
    const TrackBox* box = frame ? track.box_at(*frame) : nullptr;
    if (box != nullptr && box->source != Source::filled) names.push_back(camera.name);
  }
  return names;
}

std::string floor_row(const Excerpt& excerpt, const Person& person, const PathPoint& at,
                      std::optional<double> speed_mps) {
  constexpr std::array kSources{"seen", "filled", "corrected", "interpolated"};
  const double time_s = excerpt.clock.time_of(at.tick);
  const std::optional<TimeOfDay> time_of_day = excerpt.scene->time_of_day(time_s);
  return fmt::format(
      "{},{},{},{},{},{},{},{},{},{}\n", excerpt.whole->clock.tick_at(time_s) + 1, fixed(time_s, 4),
      number_of(person.id), fixed(at.point.x, 3), fixed(at.point.y, 3),
      speed_mps ? fixed(*speed_mps, 3) : "", kSources.at(static_cast<std::size_t>(at.source)),
      cameras_cell(cameras_seeing(*excerpt.whole->find(person.id), time_s, *excerpt.scene)),
      csv_cell(person.name), time_of_day ? time_of_day->iso_text() : "");
}

double to_thousandths(double value) {
  return std::round(1000 * value) / 1000;
}

// GIS programs take GeoJSON that names no system for longitude and latitude.
constexpr const char* kLocalSystem = R"(LOCAL_CS["Floor",UNIT["metre",1]])";

using Placing = std::function<FloorPoint(FloorPoint)>;

nlohmann::ordered_json feature_of(const Person& person, const SceneClock& clock,
                                  const Placing& place, int decimals) {
  const double steps = std::pow(10, decimals);
  using Json = nlohmann::ordered_json;
  Json lines = Json::array();
  Json times = Json::array();
  for (const std::span<const PathPoint> stretch : stretches_of(person.path)) {
    Json line = Json::array();
    Json own_times = Json::array();
    // A GeoJSON line needs two positions, so a lone one is written twice.
    for (std::size_t i = 0; i < std::max<std::size_t>(2, stretch.size()); ++i) {
      const PathPoint& each = stretch[std::min(i, stretch.size() - 1)];
      const FloorPoint point = place(each.point);
      line.push_back({std::round(steps * point.x) / steps, std::round(steps * point.y) / steps});
      own_times.push_back(to_thousandths(clock.time_of(each.tick)));
    }
    lines.push_back(std::move(line));
    times.push_back(std::move(own_times));
  }
  return {{"type", "Feature"},
          {"properties",
           {{"id", number_of(person.id)},
            {"name", printable(person.name)},
            {"start", times.front().front()},
            {"end", times.back().back()},
            {"length", to_thousandths(length_m_of(person.path))},
            {"times", times}}},
          {"geometry", {{"type", "MultiLineString"}, {"coordinates", lines}}}};
}

}  // namespace

void write_floor_csv(const Excerpt& excerpt, const TextSink& sink) {
  // Each person's next row: its tick, the person's index in the excerpt, and the index in their
  // path.
  using Next = std::tuple<int, std::size_t, std::size_t>;
  std::priority_queue<Next, std::vector<Next>, std::greater<>> waiting;
  const auto queue_up = [&](std::size_t who, std::size_t step) {
    const Bulk<PathPoint>& path = excerpt.people[who].path;
    if (step < path.size()) waiting.emplace(path[step].tick, who, step);
    return step < path.size();
  };
  for (std::size_t who = 0; who < excerpt.people.size(); ++who) queue_up(who, 0);

  std::map<std::size_t, std::vector<std::optional<double>>> speeds;  // Of the people now present.
  sink("frame,time,id,x,y,speed,source,cameras,name,clock_time\n");
  while (!waiting.empty()) {
    const auto [tick, who, step] = waiting.top();
    waiting.pop();
    const Person& person = excerpt.people[who];
    if (step == 0) speeds[who] = speeds_of(person.path, excerpt.clock);
    sink(floor_row(excerpt, person, person.path[step], speeds.at(who)[step]));
    if (!queue_up(who, step + 1)) speeds.erase(who);
  }
}

std::string petrack_text(const Excerpt& excerpt) {
  // Readers search the header for units, so it must not contain names.
  std::string text =
      fmt::format("# framerate: {:.10g} fps\n# id frame x/m y/m z/m\n", excerpt.clock.rate_hz);
  for (const Person& person : excerpt.people) {
    for (const PathPoint& each : person.path)
      text += fmt::format("{} {} {} {} 0.000\n", number_of(person.id), each.tick,
                          fixed(each.point.x, 3), fixed(each.point.y, 3));
  }
  return text;
}

std::string geojson_text(const Excerpt& excerpt, int epsg) {
  const auto walker = std::ranges::find_if(
      excerpt.people, [](const Person& person) { return !person.path.empty(); });
  MapGrid grid = excerpt.scene->grid;
  if (walker != excerpt.people.end() && !is_on_map(walker->path.front().point, grid)) grid = {};
  if (epsg == 0 && grid.epsg != 0) epsg = kLongitudeLatitude;
  std::optional<MapSystem> system;
  if (epsg != 0) system.emplace(epsg);
  const bool has_angles = system && system->has_angles();
  if (has_angles && grid.epsg == 0)
    throw Error(
        worded("the floor is on no known map, so it has no longitude and latitude; give "
               "the EPSG code of the system that its x and y are in, or none"));
  const Placing place = [&](FloorPoint point) {
    const std::optional<FloorPoint> placed = system ? system->from_floor(point, grid) : point;
    if (!placed)
      throw Error(worded("EPSG:{} does not reach the project's place on the earth", epsg));
    return *placed;
  };

  std::string text = R"({"type":"FeatureCollection",)";
  if (epsg != kLongitudeLatitude) {
    const nlohmann::json name =
        system ? fmt::format("urn:ogc:def:crs:EPSG::{}", epsg) : kLocalSystem;
    text += fmt::format(R"("crs":{{"type":"name","properties":{{"name":{}}}}},)", name.dump());
  }
  text += R"("features":[)";
  for (const Person& person : excerpt.people) {
    if (!person.path.empty())
      text += (text.ends_with('[') ? "\n" : ",\n") +
              feature_of(person, excerpt.clock, place, has_angles ? 9 : 3).dump();
  }
  return text + "\n]}\n";
}

}  // namespace floortrace
