#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/tracking/appearance.h"

namespace floortrace {

// Li et al. (2019): most keypoints are visible. A box without keypoints is taken to be.
bool is_unoccluded(const Detection& detection);

// The fused tracking feature of Li et al. (2019): the latest valid look, a mean for each
// orientation, a few clusters, the mean of all, and the last look if that was of an occluded box.
class FusedFeature {
 public:
  void add(const Detection& detection, const Look& look);

  // The least over the parts that apply to this detection.
  std::optional<double> distance_to(const Detection& detection, const Look& look) const;
  // For rectifying: between the nearest two clusters.
  std::optional<double> cluster_distance(const FusedFeature& other) const;
  // For clustering, and across cameras: between the means, or the nearest two of one orientation.
  std::optional<double> overall_distance(const FusedFeature& other) const;

 private:
  Look current_;
  std::array<Look, 4> by_orientation_;
  std::vector<Look> clusters_;
  Look invalid_;
  Look mean_;
};

}  // namespace floortrace
