#pragma once

#include <optional>
#include <vector>

#include "core/scene/clock.h"

namespace floortrace {

struct MendedTimes {
  std::vector<double> times_s;  // From 0, rising.
  // Frames whose stamps made no sense among their neighbours', and were placed between those.
  std::vector<int> misstamped;
  // Frames at which the clock was set anew. Each follows the one before without a pause.
  std::vector<int> jumps;
};

// `stamps_s` are in the order that the frames are shown in, and NaN for a frame that has none. With
// `may_jump`, as in a transport stream, a leap forwards is a new clock and not a pause. None if
// the stamps never rise.
std::optional<MendedTimes> mend_times(std::vector<double> stamps_s, bool may_jump);

// The simplest clock that gives these times. `nominal_hz` is what the headers claim, or 0.
FrameClock clock_from(std::vector<double> times_s, double nominal_hz);

}  // namespace floortrace
