#pragma once

#include <optional>
#include <vector>

namespace floortrace {

// A set of embeddings, summed so that sets join and compare in constant time.
struct Look {
  std::vector<float> sum;
  double sum_of_squares = 0;
  int count = 0;

  void add(const Look& other);
};

// The mean cosine distance between the members of two sets; none if one is empty, or they come
// from different embedders.
std::optional<double> look_distance(const Look& a, const Look& b);
// The cosine of their sums; none in the same cases.
std::optional<double> cosine_of(const Look& a, const Look& b);

}  // namespace floortrace
