#pragma once

#include <functional>

#include "core/analysis/measures.h"

// People whose paths are written down and not tracked, for counts with exact answers.
namespace floortrace::testing {

constexpr double kTicksPerS = 10;

inline Gauge rectangle_of(const std::string& name, FloorPoint least, FloorPoint most) {
  return {name, {least, {most.x, least.y}, most, {least.x, most.y}}};
}

inline Scene recording_of(double seconds, std::vector<Gauge> gauges) {
  return {.cameras = {{.clock = {.rate_hz = kTicksPerS,
                                 .frame_count = static_cast<int>(seconds * kTicksPerS)}}},
          .gauges = std::move(gauges)};
}

// With a box wherever they have a place.
inline Person scripted_person(int id, double seconds,
                              const std::function<std::optional<FloorPoint>(double)>& place) {
  Person person{.id = PersonId{id}, .tracks = std::vector<CameraTrack>(1)};
  for (int tick = 0; tick < seconds * kTicksPerS; ++tick) {
    const std::optional<FloorPoint> point = place(tick / kTicksPerS);
    if (!point) continue;
    person.path.push_back({tick, *point});
    person.tracks.edit()[0].boxes.push_back({tick, {1.0 * tick, 0, 10, 20}});
  }
  return person;
}

// Goes along y = 0, and is first beyond x = 0 at `time_s`. They are seen for 2 s either side of it.
inline Person passer_at(int id, double time_s, double velocity_mps = 1) {
  return scripted_person(id, time_s + 2, [=](double now_s) {
    return now_s < time_s - 2
               ? std::nullopt
               : std::optional(FloorPoint{velocity_mps * (now_s - time_s + 0.05), 0});
  });
}

inline Measures measures_of(const Scene& scene, std::vector<Person> people,
                            const Choice& choice = {}) {
  const Result result{.clock = {kTicksPerS}, .people = std::move(people)};
  return measure(excerpt_of(result, scene, choice));
}

// Forward and back.
inline std::pair<int, int> both_ways(const LineCount& line, std::string_view kind = {}) {
  return {line.count(true, kind), line.count(false, kind)};
}

}  // namespace floortrace::testing
