#pragma once

#include <span>
#include <vector>

#include "core/base/monitor.h"
#include "core/papers/distance_odds.h"
#include "core/papers/network_inputs.h"
#include "core/scene/scene.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// The re-connection network is taught to put one person at a cosine distance of 0, and two people
// at 0.7 or more.
constexpr double kSiameseEvenDistance = 0.45;
constexpr double kSiameseOddsPerDistance = 12;

// The re-connection network's general feature of each tracklet, and the log odds of a distance
// between two features, as measured on this site.
class SiameseJudge {
 public:
  SiameseJudge(const Network& siamese, const Scene& scene, const std::vector<Tracklet>& tracklets,
               const Monitor& monitor = {});

  // The cosine distance between two sets of tracklets, given as indices into the constructor's
  // list; none if either has no embeddings.
  std::optional<double> distance(std::span<const TrackletId> a,
                                 std::span<const TrackletId> b) const;
  double log_ratio(std::span<const TrackletId> a, std::span<const TrackletId> b) const;

 private:
  std::pair<Embedding, double> pooled(std::span<const TrackletId> members) const;

  std::vector<Embedding> features_;
  std::vector<double> seen_s_;  // The seconds of tracklet behind each feature.
  DistanceOdds odds_;
};

// The general feature of a sequence of embeddings; empty for an empty one.
Embedding general_feature(const Network& siamese, const Sequence& sequence);

}  // namespace floortrace
