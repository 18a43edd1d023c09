#include "core/scene/gauge.h"

#include <algorithm>

namespace floortrace {
namespace {

template <typename Point>
bool is_nudged(const std::vector<Point>& from, const std::vector<Point>& to) {
  constexpr double kShareOfLength = 0.25;
  return std::ranges::equal(from, to, [&](Point a, Point b) {
    return distance(a, b) <= kShareOfLength * distance(from.front(), from.back());
  });
}

}  // namespace

bool Gauge::lies_as(const Gauge& other) const {
  return camera == other.camera &&
         (camera ? is_nudged(pixels, other.pixels) : is_nudged(corners, other.corners));
}

void Gauge::turn_round() {
  std::ranges::reverse(corners);
  std::ranges::reverse(pixels);
  for (Verdict& verdict : verdicts) verdict.is_forward = !verdict.is_forward;
  for (Tally& tally : tallies) std::swap(tally.forward, tally.back);
}

}  // namespace floortrace
