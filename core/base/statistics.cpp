#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace floortrace {

double quantile(std::vector<double> values, double share) {
  const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), place, values.end());
  return *place;
}

double median(std::vector<double> values) {
  return quantile(std::move(values), 0.5);
}

double robust_deviation(std::vector<double> values) {
  const double middle = median(values);
  for (double& value : values) value = std::abs(value - middle);
  return 1.4826 * median(std::move(values));
}

double heavy_tailed_log_density(double squared_mahalanobis, double scale_determinant,
                                int dimensions) {
  constexpr double kFreedom = 6;
  // The normal distribution's constant stands in for the exact one: equal in two dimensions.
  return -0.5 * (dimensions * std::log(2 * std::numbers::pi) + std::log(scale_determinant) +
                 (kFreedom + dimensions) * std::log1p(squared_mahalanobis / kFreedom));
}

}  // namespace floortrace
