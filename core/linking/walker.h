#pragma once

#include <optional>
#include <vector>

#include "core/linking/fix.h"
#include "core/scene/tracklet.h"
#include "core/tracking/appearance.h"

namespace floortrace {

// When one tracklet was seen, on the scene clock.
struct Span {
  TrackletId tracklet{};
  CameraId camera{};
  double start_s = 0;
  double end_s = 0;
};

// Tracklets, of any cameras, taken to be one person so far.
struct Walker {
  std::vector<Span> spans;  // By camera, then time.
  Fixes fixes;              // At most one for each tick of the linking clock.
  Look look;

  double start_s() const { return fixes.front().time_s; }
  double end_s() const { return fixes.back().time_s; }

  // Between fixes it is a guess, and less sure. None more than `slack_s` outside the walk.
  std::optional<Fix> at(double time_s, double slack_s) const;

  // Fixes of one tick are fused, each counting for as much as it is sure.
  void absorb(const Walker& other, const SceneClock& ticks);
};

// One fix for each tick. Errors of neighbouring frames are much the same, so it is no surer.
Fixes thinned(const Fixes& fixes, const SceneClock& ticks);

// Whether one camera saw both at once, which makes them two people.
bool seen_together(const Walker& a, const Walker& b);

// Names the two tracklets, one of each, that are nearest in time.
Link link_between(const Walker& a, const Walker& b, const Evidence& evidence);

}  // namespace floortrace
