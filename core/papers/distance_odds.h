#pragma once

#include <optional>
#include <vector>

namespace floortrace {

// Converts a network's distance to a log likelihood ratio for one person, fitted to sample
// distances for one person and for two. With too few of either, the ratio is always 0.
class DistanceOdds {
 public:
  DistanceOdds() = default;
  DistanceOdds(const std::vector<double>& same, const std::vector<double>& different);
  DistanceOdds(double even_distance, double slope) : even_distance_(even_distance), slope_(slope) {}

  bool is_informative() const { return slope_ > 0; }
  // `sureness` scales the evidence, and is 1 for inputs like the samples. Returns 0 for no
  // distance.
  double log_ratio(std::optional<double> distance, double sureness) const;

 private:
  double even_distance_ = 0;  // Where one person and two are equally likely.
  double slope_ = 0;
};

}  // namespace floortrace
