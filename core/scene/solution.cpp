#include "core/scene/solution.h"

#include <algorithm>

namespace floortrace {

int Solution::part_at(Spot spot) const {
  const auto found = std::ranges::lower_bound(parts, spot, {}, [](const Part& part) {
    return Spot{part.tracklet, part.last};
  });
  return static_cast<int>(found - parts.begin());
}

}  // namespace floortrace
