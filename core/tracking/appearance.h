#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "core/scene/scene.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// Converts appearance distances to log odds on this site. Embedders and sites differ too much for a
// fixed threshold, so it is fitted: boxes of one sure tracklet are positives, and tracklets seen at
// once in one camera are negatives. With too few of either, appearance is not used.
class AppearanceModel {
 public:
  AppearanceModel() = default;
  AppearanceModel(const Scene& scene, const std::vector<Tracklet>& tracklets);

  bool is_informative() const { return odds_.is_informative(); }
  // For the distance between two single looks.
  const DistanceOdds& odds() const { return odds_; }

  // The embeddings among `detections`, less the camera's colour cast.
  Look look_of(CameraId camera, std::span<const Detection> detections) const;

  // Sums the tracklet's embeddings over periods of a few seconds. Brief boxes on only a head or a
  // shoulder are left out, since such crops look alike whoever is in them.
  std::vector<LookSample> look_samples_of(const Tracklet& tracklet, const FrameClock& clock) const;
  // Log of the likelihood ratio for one person; 0 where nothing can be said.
  double log_ratio(const Look& a, const Look& b) const { return odds_.log_ratio(a, b); }

 private:
  void learn_shapes(const std::vector<Tracklet>& tracklets);
  void learn_casts(const std::vector<Tracklet>& tracklets);

  DistanceOdds odds_;
  std::map<CameraId, std::vector<float>> casts_;
  std::map<CameraId, double> usual_shapes_;  // Width over height.
};

}  // namespace floortrace
