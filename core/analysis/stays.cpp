#include "core/analysis/stays.h"

#include <algorithm>
#include <utility>

namespace floortrace {
namespace {

// Somebody who is there all along may be missed in the first or the last few frames.
constexpr double kAtTheEdgeS = 0.5;

// One time that somebody is inside a zone or its dead band.
struct Approach {
  int frames = 0;
  int frames_inside = 0;
  double deepest_m = 0;
  // The time inside: by the frames, and by the way between them.
  std::optional<TimeSpan> seen;
  std::optional<TimeSpan> between;

  void add(double time_s, double depth_m, double step_s, bool is_frame) {
    frames += is_frame ? 1 : 0;
    if (depth_m <= 0) return;
    frames_inside += is_frame ? 1 : 0;
    deepest_m = std::max(deepest_m, depth_m);
    std::optional<TimeSpan>& inside = is_frame ? seen : between;
    inside = {inside ? inside->from_s : time_s, time_s + step_s};
  }

  std::optional<TimeSpan> stay(double dead_band_m) const {
    if (deepest_m <= dead_band_m && 2 * frames_inside <= frames) return std::nullopt;
    return seen ? seen : between;
  }
};

std::vector<TimeSpan> stays_along(const Trail& trail, const GaugeGround& zone) {
  // A walker may step right through a thin zone between two frames of a slow recorder.
  constexpr double kFinestM = 0.05;
  constexpr double kMostParts = 200;
  std::vector<TimeSpan> stays;
  Approach approach;
  const auto end_approach = [&] {
    if (const std::optional<TimeSpan> stay = std::exchange(approach, {}).stay(zone.dead_band_m()))
      stays.push_back(*stay);
  };
  const auto visit = [&](const Footstep& step, double step_s, bool is_frame) {
    const double depth_m = depth_inside(zone.corners(), step.point);
    if (depth_m <= -zone.dead_band_m()) {
      end_approach();
    } else {
      approach.add(step.time_s, depth_m, step_s, is_frame);
    }
    return depth_m;
  };
  for (std::size_t i = 0; i < trail.size(); ++i) {
    const Footstep& from = trail[i];
    const double depth_m = visit(from, zone.step_s(), true);
    const Footstep& to = trail[std::min(i + 1, trail.size() - 1)];
    const double stride_m = distance(from.point, to.point);
    if (stride_m < std::abs(depth_m)) continue;
    const auto parts = static_cast<int>(std::min(kMostParts, std::ceil(stride_m / kFinestM)));
    for (int part = 1; part < parts; ++part) {
      const double share = static_cast<double>(part) / parts;
      visit({std::lerp(from.time_s, to.time_s, share),
             {std::lerp(from.point.x, to.point.x, share),
              std::lerp(from.point.y, to.point.y, share)}},
            (to.time_s - from.time_s) / parts, false);
    }
  }
  end_approach();
  return stays;
}

}  // namespace

bool is_arrival(double from_s, const RecordedTime& recorded) {
  return recorded.is_near(from_s - kAtTheEdgeS, 1e-6);
}

std::vector<Visit> stays_of(const Person& person, const GaugeGround& zone,
                            const RecordedTime& recorded) {
  std::vector<Visit> visits;
  for (const Trail& trail : zone.trails_of(person)) {
    for (const TimeSpan& stay : stays_along(trail, zone)) {
      const RecordedTime parts = recorded.within(stay);
      for (const TimeSpan& part : parts.spans()) {
        const TimeSpan& whole = recorded.spans_meeting(part).front();
        visits.push_back(
            {person.id, part.from_s, part.to_s - part.from_s,
             std::min(part.from_s - whole.from_s, whole.to_s - part.to_s) < kAtTheEdgeS});
      }
    }
  }
  return visits;
}

}  // namespace floortrace
