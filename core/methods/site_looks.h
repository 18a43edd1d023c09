#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace {

// Turns any embedder's embeddings into site looks, so that one network serves them all. A site look
// is an embedding less its camera's mean, scaled down where one person varies, along the site's 64
// principal directions, at length 1. This is a rule, measured on the site, and no network.
class SiteLooks {
 public:
  // Each tracklet is taken to be one person.
  SiteLooks(const Scene& scene, const std::vector<Tracklet>& tracklets);

  // From then on the values of their embeddings are site looks. Rules still compare what they did.
  void apply_to(CameraId camera, std::span<Detection> detections) const;

 private:
  struct Space;
  class Handle;
  std::shared_ptr<const Space> space_;
};

// A tracker's tracklets, less the seconds in which their looks jump far more than is usual on the
// site. One that changes person would teach site looks to overlook just that change.
std::vector<Tracklet> without_jumps(const Scene& scene, const std::vector<Tracklet>& tracklets);

}  // namespace floortrace
