#include "core/papers/distance_odds.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"

namespace floortrace {

DistanceOdds::DistanceOdds(const std::vector<double>& same, const std::vector<double>& different) {
  constexpr std::size_t kEnoughPairs = 8;
  if (same.size() < kEnoughPairs || different.size() < kEnoughPairs) return;

  // Two normal distributions of one spread. Over a gap people turn and the light changes, so the
  // same person lies further off than within a tracklet.
  constexpr double kLeastSpread = 0.03;
  const double same_middle = quantile(same, 0.65);
  const double different_middle = median(different);
  const double variance =
      (square(robust_deviation(same)) + square(robust_deviation(different))) / 2;
  even_distance_ = (same_middle + different_middle) / 2;
  slope_ = std::max(0.0, different_middle - same_middle) / std::max(variance, square(kLeastSpread));
}

double DistanceOdds::log_ratio(std::optional<double> distance, double sureness) const {
  if (!distance) return 0;
  // Look-alikes and bad crops exist, so no distance proves anything.
  const double limit = 4 * sureness;
  return limit * std::tanh(slope_ * sureness * (even_distance_ - *distance) / limit);
}

}  // namespace floortrace
