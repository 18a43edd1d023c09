#pragma once

#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/projection/swaps.h"
#include "core/scene/scene.h"

namespace floortrace {

struct PairCheck {
  // Where the other pairs put this one's pixel, and how far that is from its floor point. None for
  // a disabled pair, and where the others fix no projection.
  std::optional<FloorPoint> expected;
  std::optional<double> error_m;
  // Whether the pair disagrees with the others by more than imprecise clicks explain.
  bool is_suspect = false;
};

struct Diagnosis {
  std::vector<PairCheck> pairs;
  std::optional<PairSwap> swap;  // Two pairs whose floor points seem exchanged; both are suspects.
  // Whether the floor's coordinates are mirrored, as seen from above.
  bool is_mirrored = false;
  // The feet that stand far outside the pairs, and their share of all.
  std::vector<Pixel> stray_feet;
  double stray_share = 0;

  std::optional<double> typical_error_m() const;
  bool is_swapped(std::size_t pair) const;
  // Whether the pair is swapped, or is a suspect that is far enough off to do harm.
  bool is_wrong(std::size_t pair) const;
};

// The fewest pairs among which a wrong one can be found, and the error that then counts as poor.
constexpr int kCheckablePairs = 8;
constexpr double kPoorErrorM = 0.5;

std::vector<Pixel> strays_among(const std::vector<Pixel>& feet, const FloorFit& fit);

// Checks each pair by leaving it out. The largest error alone would mislead: a well-clicked far
// corner has a large one, and one wrong pair spoils the others'. So suspects are found first, by
// how much better the rest fit without them, and are left out of the others' errors. `feet` are
// where people were seen, if that is known yet. `false_alarms` is the chance of finding a suspect
// among well-clicked pairs.
Diagnosis diagnose(const Calibration& calibration, const std::vector<Pixel>& feet = {},
                   const Monitor& monitor = {}, double false_alarms = 0.05);

// The same with so few false alarms that a run can act on it unasked.
Diagnosis diagnose_for_run(const Calibration& calibration);

// With the pairs that such a diagnosis finds wrong disabled. Every position comes from these pairs.
Calibration without_wrong_pairs(Calibration calibration);

// The fit that a run starts from. None for a camera that is not on the floor.
std::optional<FloorFit> run_fit_of(const Camera& camera);

}  // namespace floortrace
