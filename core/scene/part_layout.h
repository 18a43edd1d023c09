#pragma once

#include <optional>
#include <vector>

#include "core/scene/footage.h"

namespace floortrace {

// A longer pause is taken for a clock that was set anew.
constexpr double kLongestPauseS = 7 * 86400;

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
