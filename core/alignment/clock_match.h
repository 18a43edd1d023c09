#pragma once

#include <optional>

#include "core/alignment/walks.h"

namespace floortrace {

// What must be added to one clock's times to give another's.
struct ClockShift {
  double at_zero_s = 0;
  double drift = 0;  // Seconds of further shift per second.

  double at(double time_s) const { return at_zero_s + drift * time_s; }
};

struct ClockMatch {
  ClockShift shift;
  double error_s = 0;  // The shift's standard deviation, in the middle of the recording.
  Agreement agreement;
};

// The shift, of up to ten minutes either way, that lays the walks of `other` on those of
// `reference`. None unless exactly one shift fits clearly: the cameras may not overlap, or few
// people may walk.
std::optional<ClockMatch> match_clocks(const Walks& reference, const Walks& other);

}  // namespace floortrace
