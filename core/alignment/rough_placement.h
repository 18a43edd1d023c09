#pragma once

#include <optional>

#include "core/alignment/walks.h"
#include "core/base/monitor.h"

namespace floortrace {

struct RoughPlacement {
  Affine reference_from_own;
  double shift_s = 0;  // To add to its own times.
  double score = 0;

  FloorPoint operator()(FloorPoint point) const;
  WalkPoint operator()(WalkPoint point) const;
};

// Lays walks that are in about true metres, but on a floor and a clock of their own, on those of
// `reference`. Each guess is that one stride of theirs is one of the reference's; the best guesses
// are then improved on all the walks. None unless one placement fits clearly better than any other.
std::optional<RoughPlacement> place_roughly(const Walks& own, const Walks& reference,
                                            double most_shift_s, const Monitor& monitor);

}  // namespace floortrace
