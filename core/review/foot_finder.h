#pragma once

#include <map>
#include <memory>

#include "core/projection/feet.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"
#include "core/scene/turning.h"

namespace floortrace {

// Finds floor positions for drawn boxes, in the way that the run found those of its own: by the
// camera's projection, and the camera model that its people give. The scene and the result must
// outlive it.
class FootFinder {
 public:
  FootFinder(const Scene& scene, const Result& result, const ProjectionOptions& options)
      : scene_(scene), result_(result), options_(options) {}

  void add_feet_of_drawn_boxes(Tracklet& tracklet);

 private:
  struct Locator {
    Locator(const Camera& filmed, const Result& result, const ProjectionOptions& options);

    PictureTurn to_upright;
    std::optional<Projection> projection;
    std::optional<FootLocator> feet;
  };

  // Null for a camera that is not on the floor.
  const Locator* locator_of(CameraId id);

  const Scene& scene_;
  const Result& result_;
  ProjectionOptions options_;
  std::map<CameraId, std::unique_ptr<const Locator>> locators_;
};

}  // namespace floortrace
