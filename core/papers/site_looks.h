#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace {

// Turns any embedder's embeddings into site looks, so that one network serves all embedders. A site
// look is an embedding less its camera's mean, whitened by the variation within one person,
// projected onto the site's 64 principal directions, and scaled to length 1. The transform is
// fitted on the site; it is not a network.
class SiteLooks {
 public:
  // Each tracklet is taken to be one person.
  SiteLooks(const Scene& scene, const std::vector<Tracklet>& tracklets);

  // Afterwards each embedding's `values()` is its site look. `look()`, which the rules compare, is
  // unchanged.
  void apply_to(CameraId camera, std::span<Detection> detections) const;

 private:
  struct Space;
  class Handle;
  std::shared_ptr<const Space> space_;
};

// Splits tracklets around the seconds in which their appearance jumps far more than is usual on the
// site. Fitted on a tracklet that changes person, site looks would suppress just that change.
std::vector<Tracklet> without_jumps(const Scene& scene, const std::vector<Tracklet>& tracklets);

}  // namespace floortrace
