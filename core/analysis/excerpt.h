#pragma once

#include <optional>
#include <set>
#include <span>
#include <vector>

#include "core/analysis/recorded_time.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Which part of a result to take. Whatever is left empty means all of it.
struct Choice {
  std::set<PersonId> people;
  std::optional<double> from_s;
  std::optional<double> to_s;
  // Positions are interpolated to this rate; of boxes, the nearest frames are taken.
  std::optional<double> rate_hz;
  // The length of the intervals that counts are binned by. By default it is chosen from the span.
  std::optional<double> interval_s;
  std::string kind;

  bool is_of_everybody() const { return people.empty() && kind.empty(); }
};

// Who counts, in the summary, on the Results page, in the report and in every export: everybody but
// those who were only ever seen outside the area to track, such as reflections and passers-by.
bool counts(const Person& person, const Result& result, const Scene& scene);
std::size_t count_people(const Result& result, const Scene& scene);

// The chosen people who count, with only their chosen boxes and positions. It refers to the scene
// and the result that it was taken from.
struct Excerpt {
  const Scene* scene = nullptr;
  const Result* whole = nullptr;
  SceneClock clock;  // The clock of the paths' ticks.
  int first_tick = 0;
  int last_tick = 0;
  std::vector<Person> people;  // By id, and each with their kind.
  Choice choice;

  // It ends just before `to_s`.
  TimeSpan span() const { return {clock.time_of(first_tick), clock.time_of(last_tick + 1)}; }
  // The parts of that span which were not recorded. A camera that starts or stops within a tick of
  // another leaves none.
  std::vector<TimeSpan> gaps_in(const RecordedTime& recorded) const;
};

// Throws Error for an unknown person or kind, a span outside the recording, or a rate above the
// recording's.
Excerpt excerpt_of(const Result& result, const Scene& scene, const Choice& choice);

// Parses a list of person numbers such as "3, 7-9". Throws Error.
std::set<PersonId> parse_people(std::string_view text, const Result& result);

// A path's stretches of consecutive ticks.
std::vector<std::span<const PathPoint>> stretches_of(const std::vector<PathPoint>& path);

}  // namespace floortrace
