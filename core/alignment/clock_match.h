#pragma once

#include <optional>

#include "core/alignment/walks.h"

namespace floortrace {

// What must be added to one clock's times to give another's.
struct ClockShift {
  double at_zero_s = 0;
  double drift = 0;  // Seconds more for each second.

  double at(double time_s) const { return at_zero_s + drift * time_s; }
};

struct ClockMatch {
  ClockShift shift;
  double error_s = 0;  // One deviation, in the middle of the recording.
  Agreement agreement;
};

// The shift that puts the walks of `other` on those of `reference`, up to ten minutes either way.
// None unless one shift clearly does, and no other: the cameras may not overlap, or few may walk.
std::optional<ClockMatch> match_clocks(const Walks& reference, const Walks& other);

}  // namespace floortrace
