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

// What a distance says about two things being one person, from samples of each case. With too few
// of either, it says nothing.
class DistanceOdds {
 public:
  DistanceOdds() = default;
  DistanceOdds(const std::vector<double>& same, const std::vector<double>& different);

  DistanceOdds(double even_distance, double slope) : even_distance_(even_distance), slope_(slope) {}

  double even_distance() const { return even_distance_; }
  double slope() const { return slope_; }
  bool is_informative() const { return slope_ > 0; }
  // `sureness` is 1 for things like the samples. 0 for no distance.
  double log_ratio(std::optional<double> distance, double sureness = 1) const;
  // For two sets, which say more than two single looks.
  double log_ratio(const Look& a, const Look& b) const;

 private:
  double even_distance_ = 0;  // Where one person and two are equally likely.
  double slope_ = 0;
};

}  // namespace floortrace
