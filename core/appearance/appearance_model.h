#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "core/appearance/likeness.h"
#include "core/scene/scene.h"

namespace floortrace {

// The model of look as the tracker and the cutter use it: on the embeddings of single boxes, and
// fitted before anything is known of who is who.
class AppearanceModel {
 public:
  AppearanceModel() = default;
  // The tracklets are those that motion alone gives.
  AppearanceModel(const Scene& scene, const std::vector<Tracklet>& tracklets,
                  const LookWeights& weights = {});

  bool is_informative() const { return !model_.axes.empty(); }

  // The sum of the looks among `detections`.
  Look look_of(CameraId camera, std::span<const Detection> detections) const;
  // Log of the likelihood ratio for one person; 0 where nothing can be said.
  double log_ratio(const Look& a, const Look& b) const;
  // The same, for the distance between two single looks.
  double log_ratio(std::optional<double> distance) const;

  // Sums the tracklet's embeddings over periods of a few seconds. Brief boxes on only a head or a
  // shoulder are left out, since such crops look alike whoever is in them.
  std::vector<LookSample> look_samples_of(const Tracklet& tracklet, const FrameClock& clock) const;

 private:
  LookModel model_;
  Likeness likeness_;
  std::map<CameraId, double> usual_shapes_;  // Width over height.
};

}  // namespace floortrace
