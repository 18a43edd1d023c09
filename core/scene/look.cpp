#include "core/scene/look.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/statistics.h"

namespace floortrace {

void Look::add(const Look& other) {
  if (count == 0) sum.assign(other.sum.size(), 0);
  if (sum.size() != other.sum.size()) return;
  // Not the ranges form, whose two ends keep it from being vectorised.
  std::transform(sum.begin(), sum.end(), other.sum.begin(), sum.begin(), std::plus());
  sum_of_squares += other.sum_of_squares;
  count += other.count;
}

std::optional<double> look_distance(const Look& a, const Look& b) {
  if (a.count == 0 || b.count == 0 || a.sum.size() != b.sum.size()) return std::nullopt;
  // Half the mean squared difference, which for unit vectors is the cosine distance.
  const double product = std::transform_reduce(a.sum.begin(), a.sum.end(), b.sum.begin(), 0.0F);
  return (a.sum_of_squares / a.count + b.sum_of_squares / b.count) / 2 -
         product / a.count / b.count;
}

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

double DistanceOdds::log_ratio(const Look& a, const Look& b) const {
  const std::optional<double> apart = look_distance(a, b);
  if (!apart) return 0;
  // Averaging removes the half of the variance that comes from the crops. The half that comes from
  // the people stays.
  const double sureness = 1 / (0.5 + 0.25 / a.count + 0.25 / b.count);
  return log_ratio(apart, sureness);
}

}  // namespace floortrace
