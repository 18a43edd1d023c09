#pragma once

#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/projection/swaps.h"

namespace floortrace {

struct PairCheck {
  // Where the other pairs put this one's pixel, and how far that is from its floor point. None for
  // a disabled pair, and where the others fix no projection.
  std::optional<FloorPoint> expected;
  std::optional<double> error_m;
  // It disagrees with the others by more than clicking explains.
  bool is_suspect = false;
};

struct Diagnosis {
  std::vector<PairCheck> pairs;
  std::optional<PairSwap> swap;  // Both are suspects.
  // Seen from above, the floor's x and y turn the other way than the picture says.
  bool is_mirrored = false;
  // The feet that stand far outside the pairs, and their share of all.
  std::vector<Pixel> stray_feet;
  double stray_share = 0;

  std::optional<double> typical_error_m() const;
};

// From so many pairs on, a wrong one can be found; and this much disagreement is then too much.
constexpr int kCheckablePairs = 8;
constexpr double kPoorErrorM = 0.5;

std::vector<Pixel> strays_among(const std::vector<Pixel>& feet, const FloorFit& fit);

// Checks each pair by leaving it out. The largest error alone would mislead: a far corner has a
// large one though well clicked, and one wrong pair spoils the others'. So suspects are found
// first, by how much better the rest agree without them, and have no say in the others' errors.
// `feet` are where people were seen, if that is known yet. `false_alarms` is the chance that
// well-clicked pairs hold a suspect.
Diagnosis diagnose(const Calibration& calibration, const std::vector<Pixel>& feet = {},
                   const Monitor& monitor = {}, double false_alarms = 0.05);

}  // namespace floortrace
