#pragma once

#include <map>
#include <memory>

#include "core/projection/feet.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Finds floor positions, by the analytic fit, for boxes that have none from a run: drawn boxes, and
// all boxes of a result in format version 1. The scene and the result must outlive it.
class FootFinder {
 public:
  FootFinder(const Scene& scene, const Result& result) : scene_(scene), result_(result) {}

  void complete(Tracklet& tracklet);

 private:
  struct Locator {
    Locator(const Camera& camera, const CameraMotion& motion);

    Projection projection;
    FootLocator feet;
  };

  // Null for a camera that is not on the floor.
  const Locator* locator_of(CameraId id);

  const Scene& scene_;
  const Result& result_;
  std::map<CameraId, std::unique_ptr<const Locator>> locators_;
};

}  // namespace floortrace
