#include "core/projection/least_squares.h"

#include <algorithm>
#include <mutex>
#include <numeric>

#include <ceres/dynamic_numeric_diff_cost_function.h>
#include <ceres/problem.h>
#include <ceres/solver.h>

namespace floortrace {
namespace {

// Ceres differentiates with a step in proportion to each parameter, which fails for one near 0. So
// its parameters start at 1, and what they gain is added to the terms.
class ShiftedResiduals {
 public:
  ShiftedResiduals(const std::vector<double>& start, const Residuals& residuals)
      : start_(start), residuals_(residuals) {}

  std::vector<double> terms_at(const double* parameters) const {
    std::vector<double> terms = start_;
    for (std::size_t i = 0; i < terms.size(); ++i) terms[i] += parameters[i] - 1;
    return terms;
  }

  bool operator()(const double* const* blocks, double* out) const {
    std::vector<double> values;
    residuals_(terms_at(blocks[0]), values);
    std::ranges::copy(values, out);
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
  }

 private:
  const std::vector<double>& start_;
  const Residuals& residuals_;
};

double squared_norm(const std::vector<double>& values) {
  const double sum = std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
  return std::isfinite(sum) ? sum : INFINITY;
}

}  // namespace

double sum_of_squares(std::span<const double> terms, const Residuals& residuals) {
  std::vector<double> values;
  residuals(terms, values);
  return squared_norm(values);
}

double minimise(std::vector<double>& terms, const Residuals& residuals, int most_iterations) {
  // A step that fails is no news for users.
  static std::once_flag silenced;
  std::call_once(silenced, [] { FLAGS_minloglevel = google::GLOG_FATAL; });

  std::vector<double> at_start;
  residuals(terms, at_start);
  if (at_start.empty() || std::isinf(squared_norm(at_start))) return squared_norm(at_start);

  const ShiftedResiduals shifted(terms, residuals);
  ceres::DynamicNumericDiffCostFunction<ShiftedResiduals, ceres::FORWARD> cost(
      &shifted, ceres::DO_NOT_TAKE_OWNERSHIP);
  cost.AddParameterBlock(static_cast<int>(terms.size()));
  cost.SetNumResiduals(static_cast<int>(at_start.size()));
  std::vector<double> parameters(terms.size(), 1);
  ceres::Problem::Options borrowing;
  borrowing.cost_function_ownership = ceres::DO_NOT_TAKE_OWNERSHIP;
  ceres::Problem problem(borrowing);
  problem.AddResidualBlock(&cost, nullptr, parameters.data());

  ceres::Solver::Options options;
  options.linear_solver_type = ceres::DENSE_QR;
  options.max_num_iterations = most_iterations;
  options.function_tolerance = 1e-5;
  options.logging_type = ceres::SILENT;
  ceres::Solver::Summary summary;
  ceres::Solve(options, &problem, &summary);
  terms = shifted.terms_at(parameters.data());
  return sum_of_squares(terms, residuals);
}

}  // namespace floortrace
