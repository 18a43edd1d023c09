#pragma once

#include <climits>
#include <map>
#include <vector>

#include "core/identity/constraints.h"

namespace floortrace {

// Some of a run's tracklets, with all that is known of who they are.
struct Problem {
  std::vector<TrackletId> tracklets;    // Ascending.
  std::vector<Constraint> constraints;  // In the order stated; none is unsure.
  std::vector<Spot> voids;              // Detections that the user has removed; ascending.
  // Earlier decisions: the sure joins, or the links of a paper's method or of the last run.
  std::vector<Link> links;
};

// Why two things cannot be one person, or cannot be two.
struct Conflict {
  // A frame that shows both, if that is the reason.
  std::optional<Anchor> place;
  // The corrections that bear on either, in the order stated.
  std::vector<CorrectionId> involved;
};

// A tracklet's frames from `first` to `last`. Its first part begins at INT_MIN, and its last ends
// at INT_MAX.
struct Part {
  TrackletId tracklet{};
  int first = 0;
  int last = 0;
  int group = 0;  // Parts of one group are one person.
  // The correction that cut this part from the one before, if they are in different groups.
  std::optional<CorrectionId> cut_by;

  bool is_whole() const { return first == INT_MIN && last == INT_MAX; }
};

// How a problem's tracklets are grouped.
struct Solution {
  // By tracklet and frame. Adjacent parts of one tracklet are always in different groups.
  std::vector<Part> parts;
  // Constraints that could not be obeyed, because earlier ones forbid it.
  std::map<CorrectionId, Conflict> contradicted;
  // Tracklets that had to be cut though no constraint says that they hold two people.
  std::vector<Conflict> torn;

  // The index in `parts` of the part that holds the spot. The spot's tracklet must be in the
  // problem.
  int part_at(Spot spot) const;
};

// The slice of `whole` that the part covers, without the boxes at `voids`. It may be empty.
Tracklet tracklet_of(const Part& part, const Tracklet& whole, const std::vector<Spot>& voids);

}  // namespace floortrace
