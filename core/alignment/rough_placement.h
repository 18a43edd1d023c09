#pragma once

#include <optional>

#include "core/alignment/walks.h"
#include "core/base/monitor.h"

namespace floortrace {

struct RoughPlacement {
  Affine reference_from_own;
  double shift_s = 0;  // To add to the times of the walks being placed.
  double score = 0;

  FloorPoint operator()(FloorPoint point) const;
  WalkPoint operator()(WalkPoint point) const;
};

// Registers `own` to `reference`. The walks in `own` are in roughly true metres, but have their own
// floor coordinates and clock. Each hypothesis pairs one stride of `own` with one of `reference`;
// the best are then refined on all the walks. None unless one placement fits clearly better than
// any other.
std::optional<RoughPlacement> place_roughly(const Walks& own, const Walks& reference,
                                            double most_shift_s, const Monitor& monitor);

}  // namespace floortrace
