#pragma once

#include <optional>
#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// What the footage has against two sets of tracklets being one person.
struct Clash {
  // A camera shows them as two things.
  std::optional<Anchor> doubled_at;
  double doubled_s = 0;
  std::vector<Correction> removals;  // Of one box from each such frame.
  // Two cameras put them in two places.
  double apart_s = 0;
  std::vector<Anchor> apart;  // A box of each tracklet that is so.

  // Then it is the detector that saw one person twice, as at the edge of a picture.
  bool is_briefly_doubled() const { return doubled_s <= 2; }
  // Then it is the feet that were misplaced.
  bool is_briefly_apart() const { return apart_s <= 3; }
  bool is_brief() const { return is_briefly_doubled() && is_briefly_apart(); }
};

Clash clash_between(const std::vector<TrackletId>& one, const std::vector<TrackletId>& other,
                    const Result& result, const Scene& scene);

}  // namespace floortrace
