#include "core/papers/fused_feature.h"

#include <algorithm>

namespace floortrace {
namespace {

constexpr float kVisibleScore = 0.3F;
constexpr int kFewVisible = 7;
constexpr std::size_t kMostClusters = 4;

void lower_to(std::optional<double>& least, const Look& a, const Look& b) {
  const std::optional<double> apart = look_distance(a, b);
  if (apart && (!least || *apart < *least)) least = apart;
}

}  // namespace

bool is_unoccluded(const Detection& detection) {
  return !detection.pose ||
         std::ranges::count_if(detection.pose->keypoints, [](const Keypoint& each) {
           return each.score > kVisibleScore;
         }) > kFewVisible;
}

void FusedFeature::add(const Detection& detection, const Look& look) {
  invalid_ = is_unoccluded(detection) ? Look() : look;
  if (!is_unoccluded(detection)) return;
  current_ = look;
  mean_.add(look);
  if (detection.pose && detection.pose->orientation)
    by_orientation_[static_cast<std::size_t>(*detection.pose->orientation)].add(look);
  if (clusters_.size() < kMostClusters) {
    clusters_.push_back(look);
  } else {
    std::ranges::min_element(clusters_, {}, [&look](const Look& cluster) {
      return look_distance(cluster, look);
    })->add(look);
  }
}

std::optional<double> FusedFeature::distance_to(const Detection& detection,
                                                const Look& look) const {
  std::optional<double> least;
  lower_to(least, current_, look);
  if (detection.pose && detection.pose->orientation)
    lower_to(least, by_orientation_[static_cast<std::size_t>(*detection.pose->orientation)], look);
  for (const Look& cluster : clusters_) lower_to(least, cluster, look);
  if (!is_unoccluded(detection)) lower_to(least, invalid_, look);
  return least;
}

std::optional<double> FusedFeature::cluster_distance(const FusedFeature& other) const {
  std::optional<double> least;
  for (const Look& own : clusters_) {
    for (const Look& theirs : other.clusters_) lower_to(least, own, theirs);
  }
  return least;
}

std::optional<double> FusedFeature::overall_distance(const FusedFeature& other) const {
  std::optional<double> least;
  lower_to(least, mean_, other.mean_);
  for (std::size_t i = 0; i < by_orientation_.size(); ++i)
    lower_to(least, by_orientation_[i], other.by_orientation_[i]);
  return least;
}

}  // namespace floortrace
