#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/appearance/appearance_model.h"

namespace floortrace {

// Whether most keypoints are visible, as in Li et al. (2019). A box without keypoints counts as
// unoccluded.
bool is_unoccluded(const Detection& detection);

// The fused tracking feature of Li et al. (2019): the latest valid look, a mean for each
// orientation, a few clusters, the mean of all, and the last look if that was of an occluded box.
class FusedFeature {
 public:
  void add(const Detection& detection, const Look& look);

  // The least distance over the feature's parts that apply to this detection.
  std::optional<double> distance_to(const Detection& detection, const Look& look) const;
  // For the paper's rectifying step: the distance between the nearest two clusters.
  std::optional<double> cluster_distance(const FusedFeature& other) const;
  // For clustering and across cameras: the distance between the means, or between the nearest two
  // means of the same orientation.
  std::optional<double> overall_distance(const FusedFeature& other) const;

 private:
  Look current_;
  std::array<Look, 4> by_orientation_;
  std::vector<Look> clusters_;
  Look invalid_;
  Look mean_;
};

}  // namespace floortrace
