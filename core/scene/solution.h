#pragma once

#include <climits>
#include <map>
#include <vector>

#include "core/scene/tracklet.h"

// How the identity solver has grouped some of a run's tracklets under the corrections.
namespace floortrace {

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

// A link between parts, each named by a spot in it.
struct PartLink {
  Spot from;
  Spot to;
  LinkKind kind = LinkKind::reconnection;
  Evidence evidence;
};

struct Solution {
  // By tracklet and frame. Adjacent parts of one tracklet are always in different groups.
  std::vector<Part> parts;
  std::vector<PartLink> new_links;
  // Constraints that could not be obeyed, because earlier ones forbid it.
  std::map<CorrectionId, Conflict> contradicted;
  // Tracklets that had to be cut though no constraint says that they hold two people.
  std::vector<Conflict> torn;

  // The index in `parts` of the part that holds the spot. The spot's tracklet must be in the
  // problem.
  int part_at(Spot spot) const;
};

}  // namespace floortrace
