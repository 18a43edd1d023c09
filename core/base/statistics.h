#pragma once

#include <vector>

namespace floortrace {

constexpr double square(double value) {
  return value * value;
}

// The value that a share `share` of `values` lies below. `values` must not be empty.
double quantile(std::vector<double> values, double share);

double median(std::vector<double> values);

// The standard deviation that a normal distribution with this median deviation would have.
double robust_deviation(std::vector<double> values);

// Log density of a Student t distribution. Walkers turn and detectors slip far more often than a
// normal distribution allows.
double heavy_tailed_log_density(double squared_mahalanobis, double scale_determinant,
                                int dimensions);

}  // namespace floortrace
