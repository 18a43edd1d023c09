#include "core/analysis/kinds.h"

#include <algorithm>

namespace floortrace {
namespace {

// Not for somebody who gets off, and then walks for far longer.
bool rides_a_bicycle(const Person& person, const Result& result) {
  constexpr double kLeastShare = 0.2;
  double boxes = 0;
  double on_bicycle = 0;
  for (const TrackletId id : person.tracklets) {
    const Tracklet& tracklet = result.tracklet(id);
    boxes += static_cast<double>(tracklet.detections.size());
    on_bicycle += tracklet.is_on_bicycle ? static_cast<double>(tracklet.detections.size()) : 0;
  }
  return on_bicycle > kLeastShare * boxes;
}

// Whether the person is that fast for most of their time, and for about a second at least.
bool outruns_runners(const Person& person, const SceneClock& clock) {
  constexpr double kTooFastMps = 5;
  const auto step = static_cast<std::size_t>(std::max(1, clock.tick_at(0.5)));
  double seen_s = 0;
  double fast_s = 0;
  for (std::size_t i = step; i < person.path.size(); i += step) {
    const PathPoint& from = person.path[i - step];
    const double seconds = clock.time_of(static_cast<int>(step));
    if (person.path[i].tick - from.tick != static_cast<int>(step)) continue;
    seen_s += seconds;
    if (distance(from.point, person.path[i].point) > kTooFastMps * seconds) fast_s += seconds;
  }
  return fast_s >= 0.9 && 2 * fast_s > seen_s;
}

}  // namespace

std::string kind_of(const Person& person, const Result& result) {
  if (!person.kind.empty()) return person.kind;
  return std::string(rides_a_bicycle(person, result) || outruns_runners(person, result.clock)
                         ? kCyclist
                         : kWalker);
}

std::set<std::string> known_kinds(const Result& result) {
  std::set<std::string> kinds{std::string(kWalker), std::string(kCyclist)};
  for (const Person& person : result.people) {
    if (!person.kind.empty()) kinds.insert(person.kind);
  }
  return kinds;
}

}  // namespace floortrace
