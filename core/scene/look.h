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

// Converts an appearance distance to a log likelihood ratio for one person, fitted to sample
// distances for one person and for two. With too few of either, the ratio is always 0.
class DistanceOdds {
 public:
  DistanceOdds() = default;
  DistanceOdds(const std::vector<double>& same, const std::vector<double>& different);

  DistanceOdds(double even_distance, double slope) : even_distance_(even_distance), slope_(slope) {}

  double even_distance() const { return even_distance_; }
  double slope() const { return slope_; }
  bool is_informative() const { return slope_ > 0; }
  // `sureness` scales the evidence, and is 1 for inputs like the samples. Returns 0 for no
  // distance.
  double log_ratio(std::optional<double> distance, double sureness = 1) const;
  // For two sets of embeddings, which are stronger evidence than two single ones.
  double log_ratio(const Look& a, const Look& b) const;

 private:
  double even_distance_ = 0;  // Where one person and two are equally likely.
  double slope_ = 0;
};

}  // namespace floortrace
