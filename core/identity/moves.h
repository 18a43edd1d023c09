#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "core/identity/grouping.h"

namespace floortrace {

// The stretches that the user has moved out of the people that they were found in. Such a stretch
// takes nothing else with it, and those whom it linked stay one person. The arguments must outlive
// it.
class Moves {
 public:
  Moves(const Problem& problem, const Grouping& grouping);

  bool holds(int segment) const { return move_of_[segment].has_value(); }
  // Whether a move has severed the bond between two segments.
  bool severs(int a, int b) const { return move_of_[a] != move_of_[b]; }
  // Pairs of segments that were one person only through the moved stretches, given the bonds that
  // have been severed. All other bonds must have been made.
  std::vector<std::pair<int, int>> bridges(const std::vector<std::pair<int, int>>& severed) const;

 private:
  void mark(CorrectionId move);

  const Problem& problem_;
  const Grouping& grouping_;
  std::vector<std::optional<CorrectionId>> move_of_;  // By segment; the latest that took it out.
};

}  // namespace floortrace
