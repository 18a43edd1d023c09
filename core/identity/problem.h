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
  std::vector<Spot> voids;              // Where the detection shows nobody; ascending.
  // What has been decided before: by the sure joins, a paper's method, or the last run.
  std::vector<Link> links;
  // Passed over then, but likely enough to take the place of a link that gives way.
  std::vector<Link> rivals;
};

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

// What `whole` has of the part, less the boxes at `voids`; that may be nothing.
Tracklet tracklet_of(const Part& part, const Tracklet& whole, const std::vector<Spot>& voids);

// A link between parts, each named by a spot in it.
struct PartLink {
  Spot from;
  Spot to;
  LinkKind kind = LinkKind::reconnection;
  Evidence evidence;
};

struct Solution {
  // By tracklet and frame. Neighbours in one tracklet are of two groups.
  std::vector<Part> parts;
  std::vector<PartLink> new_links;
  // Constraints that could not be obeyed, because earlier ones forbid it.
  std::map<CorrectionId, Conflict> contradicted;
  // Tracklets that had to be cut though no constraint says that they hold two people.
  std::vector<Conflict> torn;

  // The place among `parts` of the one that holds the spot, which must be in the problem.
  int part_at(Spot spot) const;
};

}  // namespace floortrace
