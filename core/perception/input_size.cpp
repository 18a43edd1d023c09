#include "core/perception/input_size.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {

int least_long_side(PictureSize picture, const DetectOptions& options) {
  constexpr int kSmallestSide = 256;
  return rounded_up(
      std::clamp(std::max(picture.width, picture.height) / 2, kSmallestSide, options.least_side_px),
      32);
}

std::optional<int> choose_long_side(const std::vector<Detection>& probed, PictureSize picture,
                                    const DetectOptions& options) {
  constexpr double kBelievableScore = 0.3;
  constexpr std::size_t kEnoughPeople = 5;
  std::vector<double> heights;
  for (const Detection& detection : probed) {
    if (detection.score >= kBelievableScore) heights.push_back(detection.box.height);
  }
  if (heights.size() < kEnoughPeople) return std::nullopt;
  const int own_side = std::max(picture.width, picture.height);
  const double side = own_side * options.person_px / quantile(heights, 0.15);
  // Enlarging adds no detail, so it is never worth tiles.
  const int largest = std::max(kLargestInputPx, own_side);
  return rounded_up(
      static_cast<int>(std::clamp<double>(side, least_long_side(picture, options), largest)), 32);
}

}  // namespace floortrace
