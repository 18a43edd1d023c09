#include "core/identity/problem.h"

#include <algorithm>

namespace floortrace {

int Solution::part_at(Spot spot) const {
  const auto found = std::ranges::lower_bound(parts, spot, {}, [](const Part& part) {
    return Spot{part.tracklet, part.last};
  });
  return static_cast<int>(found - parts.begin());
}

Tracklet tracklet_of(const Part& part, const Tracklet& whole, const std::vector<Spot>& voids) {
  Tracklet cut = part.is_whole() ? whole : whole.slice(part.first, part.last);
  if (!std::ranges::binary_search(voids, whole.id, {}, &Spot::tracklet)) return cut;
  const auto is_void = [&](const auto& each) {
    return std::ranges::binary_search(voids, Spot{whole.id, each.frame});
  };
  std::erase_if(cut.detections.edit(), is_void);
  std::erase_if(cut.feet.edit(), is_void);
  return cut;
}

}  // namespace floortrace
