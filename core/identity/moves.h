#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "core/identity/grouping.h"

namespace floortrace {

// The stretches that the user has moved out of the people they were found in. A moved stretch takes
// nothing with it, and the segments that were linked through it stay one person. The arguments must
// outlive this object.
class Moves {
 public:
  Moves(const Problem& problem, const Grouping& grouping);

  bool holds(int segment) const { return move_of_[segment].has_value(); }
  // Whether a move has broken the link between two segments.
  bool severs(int a, int b) const { return move_of_[a] != move_of_[b]; }
  // Pairs of segments that were one person only through moved stretches, given the `severed` links.
  // All other links must have been applied already.
  std::vector<std::pair<int, int>> bridges(const std::vector<std::pair<int, int>>& severed) const;

 private:
  void mark(CorrectionId move);

  const Problem& problem_;
  const Grouping& grouping_;
  // By segment: the latest move that took it out.
  std::vector<std::optional<CorrectionId>> move_of_;
};

}  // namespace floortrace
