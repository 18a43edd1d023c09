#pragma once

#include <optional>
#include <vector>

#include "core/projection/projection.h"
#include "core/projection/stature.h"
#include "core/scene/tracklet.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

struct FootOptions {
  // How far a box's bottom strays from the feet, as a share of its height.
  double noise = 0.04;
  // Added everywhere, for the stride and the calibration.
  double floor_noise_m = 0.12;
  // People seen from above stand under the middle of their box, unless the pairs tell better.
  bool is_from_above = false;
};

// Finds where the person in a box stands on the floor, with a covariance. The camera model gives
// the pixel of the feet, from the sides of the box that are not cut off. The projection maps that
// pixel to the floor.
class FootLocator {
 public:
  // `projection` must outlive it. `seen` are the camera's boxes, in the view that the pairs were
  // clicked on.
  FootLocator(const Projection& projection, const std::vector<Box>& seen,
              const FootOptions& options, ViewHistory history = {});

  // From one box alone. None for feet at or past the horizon, and in a frame that is off the floor.
  std::optional<FloorEstimate> locate(const Detection& detection) const;
  // Locates all the boxes of one person, using their stature as estimated from those boxes.
  std::vector<FootPosition> locate_all(const std::vector<Detection>& detections) const;

 private:
  struct Foot {
    Pixel pixel;
    Pixel spread;  // In pixels.
  };

  Foot foot_of(const Box& box, CutSides cut, const Stature& stature) const;
  std::optional<FloorEstimate> locate(const Detection& detection, const Stature& stature) const;

  const Projection* projection_;
  FootOptions options_;
  ViewHistory history_;
  std::optional<Viewpoint> view_;  // Without it, feet are at a fixed place in their box.
};

}  // namespace floortrace
