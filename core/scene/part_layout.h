#pragma once

#include <optional>
#include <vector>

#include "core/scene/footage.h"

namespace floortrace {

// A longer pause is taken for a clock that was set anew.
constexpr double kLongestPauseS = 7 * 86400;

// Recorders overlap their parts, or lose time between them, by up to this.
constexpr double kWidestSeamS = 15;

// By its own clock; 0 without one.
double duration_s_of(const FootagePart& part);

// How far the time in a part's name is ahead of UTC, if its metadata shows that.
std::optional<double> zone_s_of(const FootagePart& part);

// Whether clocks are changed to or from summer time, in some country, within these local times.
bool may_change_clocks(double from_s, double to_s);

// How far the recorder's clock was put forward between two parts that follow each other: an hour
// when summer time begins, minus that when it ends, and mostly 0. Without UTC to go by, the parts
// must join up but for that hour, on a night when clocks are changed.
double clock_change_s(const FootagePart& before, const FootagePart& part);

// The sum of those changes up to a scene time. `clock` is the footage's.
double clock_changes_s(const Footage& footage, const FrameClock& clock, double time_s);

// A camera's parts on one clock.
struct PartLayout {
  FrameClock clock;
  // Indices of the parts whose stated start is impossible, and which so follow the part before.
  std::vector<std::size_t> misplaced;
};

// Recorders begin a part a few seconds before they end the last. This marks the frames that are
// there twice.
void mark_overlaps(std::vector<FootagePart>& parts);

// With `rate_hz`, the frames of every part come evenly at that rate, whatever the part says.
PartLayout lay_out(const std::vector<FootagePart>& parts, std::optional<double> rate_hz = {});

}  // namespace floortrace
