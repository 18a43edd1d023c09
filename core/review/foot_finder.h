#pragma once

#include <map>
#include <optional>

#include "core/projection/projection.h"
#include "core/scene/scene.h"

namespace floortrace {

// Puts on the floor, by the analytic fit, the boxes that no run has: drawn ones, and all those of
// a result from format version 1. The scene must outlive it.
class FootFinder {
 public:
  explicit FootFinder(const Scene& scene) : scene_(scene) {}

  void complete(Tracklet& tracklet);

 private:
  const Projection* projection_of(CameraId id);

  const Scene& scene_;
  std::map<CameraId, std::optional<Projection>> projections_;
};

}  // namespace floortrace
