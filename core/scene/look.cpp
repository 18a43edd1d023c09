#include "core/scene/look.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace floortrace {
namespace {

double product_of(const Look& a, const Look& b) {
  return std::transform_reduce(a.sum.begin(), a.sum.end(), b.sum.begin(), 0.0F);
}

}  // namespace

void Look::add(const Look& other) {
  if (other.count == 0) return;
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
  return (a.sum_of_squares / a.count + b.sum_of_squares / b.count) / 2 -
         product_of(a, b) / a.count / b.count;
}

std::optional<double> cosine_of(const Look& a, const Look& b) {
  if (a.count == 0 || b.count == 0 || a.sum.size() != b.sum.size()) return std::nullopt;
  return product_of(a, b) / std::max(1e-9, std::sqrt(product_of(a, a) * product_of(b, b)));
}

}  // namespace floortrace
