#pragma once

#include <cmath>
#include <functional>
#include <span>
#include <vector>

namespace floortrace {

// Appends the residuals at `terms`, each in units of its own error. Their count must not vary.
using Residuals = std::function<void(std::span<const double> terms, std::vector<double>& out)>;

// Moves `terms` to a local minimum of the sum of squares, with Ceres, and returns that sum. The sum
// is infinite if the residuals are not finite at the start. Terms should be of the order of 1.
double minimise(std::vector<double>& terms, const Residuals& residuals, int most_iterations = 50);

double sum_of_squares(std::span<const double> terms, const Residuals& residuals);

// A residual whose square is Cauchy's robust loss. Its influence falls beyond about 2.
inline double cauchy_residual(double residual) {
  return std::copysign(2 * std::sqrt(std::log1p(residual * residual / 4)), residual);
}

}  // namespace floortrace
