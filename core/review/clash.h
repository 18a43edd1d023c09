#pragma once

#include <optional>
#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// What the footage has against two sets of tracklets being one person.
struct Clash {
  // A frame in which one camera shows both, and how long that lasts in all.
  std::optional<Anchor> doubled_at;
  double doubled_s = 0;
  std::vector<Correction> removals;  // Corrections that remove one box from each such frame.
  // For how long two cameras put them in different places.
  double apart_s = 0;
  std::vector<Anchor> apart;  // A box of each tracklet involved in that.

  // A brief doubling is taken for a duplicate detection, as at the edge of a picture.
  bool is_briefly_doubled() const { return doubled_s <= 2; }
  // A brief separation is taken for misplaced feet.
  bool is_briefly_apart() const { return apart_s <= 3; }
  bool is_brief() const { return is_briefly_doubled() && is_briefly_apart(); }
};

Clash clash_between(const std::vector<TrackletId>& one, const std::vector<TrackletId>& other,
                    const Result& result, const Scene& scene);

}  // namespace floortrace
