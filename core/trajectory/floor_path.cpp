#include "core/trajectory/floor_path.h"

#include <algorithm>

#include "core/identity/walk_filter.h"

namespace floortrace {
namespace {

// Frames closer together than this repeat each other's errors.
constexpr double kFrameErrorMemoryS = 0.15;

// A moment that the filter stops at: to take in a fix, or to give a tick's position.
struct Stop {
  double time_s = 0;
  const Fix* fix = nullptr;
  double distrust = 1;
  int tick = 0;
};

std::vector<WalkFilter> smooth(const std::vector<Stop>& stops, const Fix& first, double turn) {
  // The first fix is among the stops too, so here it only says roughly where to begin.
  WalkFilter filter({stops.front().time_s, first.point, first.covariance + round_covariance(10)},
                    turn);
  std::vector<WalkFilter> states;
  states.reserve(stops.size());
  for (const Stop& stop : stops) {
    filter.predict_to(stop.time_s);
    if (stop.fix != nullptr)
      filter.update({stop.time_s, stop.fix->point, stop.distrust * stop.fix->covariance});
    states.push_back(filter);
  }
  for (std::size_t i = states.size() - 1; i > 0; --i) states[i - 1].smooth_with(states[i]);
  return states;
}

void add_stretch(std::span<const Fix> fixes, const SceneClock& clock, double turn,
                 std::vector<PathPoint>& path) {
  const int first_tick = clock.tick_at(fixes.front().time_s);
  const int last_tick = clock.tick_at(fixes.back().time_s);
  std::vector<Source> sources(last_tick - first_tick + 1, Source::filled);
  std::vector<Stop> stops;
  for (const Fix& fix : fixes) {
    stops.push_back({fix.time_s, &fix, std::max(1.0, kFrameErrorMemoryS * clock.rate_hz)});
    sources[clock.tick_at(fix.time_s) - first_tick] = Source::seen;
  }
  for (int tick = first_tick; tick <= last_tick; ++tick)
    stops.push_back({.time_s = clock.time_of(tick), .tick = tick});
  std::ranges::stable_sort(stops, {}, &Stop::time_s);

  // A second pass gives little weight to the fixes that the first found far off.
  std::vector<WalkFilter> states = smooth(stops, fixes.front(), turn);
  for (std::size_t i = 0; i < stops.size(); ++i) {
    if (const Fix* fix = stops[i].fix) {
      stops[i].distrust *=
          std::max(1.0, squared_mahalanobis(fix->point, states[i].point(), fix->covariance) / 4);
    }
  }
  states = smooth(stops, fixes.front(), turn);
  for (std::size_t i = 0; i < stops.size(); ++i) {
    if (stops[i].fix == nullptr)
      path.push_back({stops[i].tick, states[i].point(), sources[stops[i].tick - first_tick]});
  }
}

// In metres a second, over the fixes within a second or two of `end`, going away from it.
template <typename Iterator>
double speed_at(Iterator end, Iterator limit) {
  constexpr double kSpanS = 1.5;
  Iterator inner = end;
  while (inner + 1 != limit && std::abs((inner + 1)->time_s - end->time_s) <= kSpanS) ++inner;
  return distance(inner->point, end->point) /
         std::max(kSpanS / 2, std::abs(inner->time_s - end->time_s));
}

// Somebody who walks into a gap and out of it, but covers far less ground than at that pace, has
// made a detour.
bool is_detour(const Fixes& fixes, Fixes::const_iterator after) {
  constexpr double kLeastDetourM = 2;
  const auto before = after - 1;
  const double walked_m = (after->time_s - before->time_s) *
                          std::min(speed_at(std::make_reverse_iterator(after), fixes.rend()),
                                   speed_at(after, fixes.end()));
  return walked_m > 2 * distance(before->point, after->point) + kLeastDetourM;
}

}  // namespace

std::vector<PathPoint> fuse_path(Fixes fixes, const SceneClock& clock, const FillOptions& options,
                                 double turn_mps) {
  std::ranges::stable_sort(fixes, {}, &Fix::time_s);
  const double longest_gap_s = std::max(options.max_floor_gap_s, 2 / clock.rate_hz);
  std::vector<PathPoint> path;
  auto first = fixes.begin();
  for (auto fix = fixes.begin(); fix != fixes.end(); ++fix) {
    const auto next = fix + 1;
    const double gap_s = next == fixes.end() ? INFINITY : next->time_s - fix->time_s;
    if (gap_s <= longest_gap_s && (gap_s <= options.max_gap_s || !is_detour(fixes, next))) continue;
    add_stretch({first, next}, clock, turn_mps, path);
    first = next;
  }
  return path;
}

}  // namespace floortrace
