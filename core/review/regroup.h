#pragma once

#include <climits>
#include <map>
#include <vector>

#include "core/review/knots.h"

namespace floortrace {

// Why two things cannot be one person, or cannot be two.
struct Conflict {
  // Where they are both in one frame, if that is the reason.
  std::optional<Anchor> place;
  // The corrections that bear on either, in the order stated.
  std::vector<CorrectionId> involved;
};

// A tracklet's frames from `first` to `last`. The outer parts reach without end.
struct Part {
  TrackletId tracklet{};
  int first = 0;
  int last = 0;
  int group = 0;  // Parts of one group are one person.
  // What parted it from the part before, if they are of two groups.
  std::optional<CorrectionId> cut_by;

  bool is_whole() const { return first == INT_MIN && last == INT_MAX; }
};

struct Regrouping {
  // Of every tracklet of the knot, by tracklet and frame.
  std::vector<Part> parts;
  // Links that were passed over, and that follow now that their rivals have given way.
  std::vector<Link> revived;
  // Facts that could not be obeyed, because earlier ones forbid it.
  std::map<CorrectionId, Conflict> contradicted;
  // Tracklets that had to be cut though no fact says that they hold two people.
  std::vector<Conflict> torn;
};

// Obeys the facts first. Then it keeps of the run's decisions, surest first, all that can stand
// beside them. `result` is the run's, with the drawn boxes put in. Private to core/review.
Regrouping regroup(const Knot& knot, const Result& result, const Survey& survey,
                   const Scene& scene);

}  // namespace floortrace
