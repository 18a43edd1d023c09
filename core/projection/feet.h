#pragma once

#include <optional>
#include <vector>

#include "core/projection/projection.h"

namespace floortrace {

struct FootOptions {
  // How far a box's bottom strays from the feet, as a share of its height.
  double noise = 0.04;
  // Added everywhere, for the stride and the calibration.
  double floor_noise_m = 0.12;
};

// Finds where the person in a box stands, and how sure that is. It learns from the camera's own
// boxes how tall people look in each part of the picture, to infer feet that are out of sight.
class FootLocator {
 public:
  // `projection` must outlive it.
  FootLocator(const Projection& projection, const std::vector<Box>& seen,
              const FootOptions& options);

  // None for feet at or past the horizon.
  std::optional<FloorEstimate> locate(const Box& box) const;

 private:
  // Height in pixels as a plane over the foot's pixel.
  struct Heights {
    double at_origin = 0;
    double per_x = 0;
    double per_y = 0;
    double at(Pixel foot) const { return at_origin + per_x * foot.x + per_y * foot.y; }
  };

  static std::optional<Heights> learn_heights(const std::vector<Box>& seen, PictureSize size);
  std::optional<double> height_under(Pixel head) const;

  const Projection* projection_;
  FootOptions options_;
  std::optional<Heights> heights_;
};

}  // namespace floortrace
