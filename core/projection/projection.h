#pragma once

#include <memory>
#include <optional>

#include "core/projection/floor_fit.h"
#include "core/projection/samples.h"

namespace floortrace {

enum class ProjectionMethod { ppn, ppn_midpoint, homography, fit };

struct ProjectionOptions {
  ProjectionMethod method = ProjectionMethod::ppn;
  int steps = PositionTrainingOptions().steps;

  bool wants_network() const {
    return method == ProjectionMethod::ppn || method == ProjectionMethod::ppn_midpoint;
  }
};

// One camera's map from picture to floor, by the chosen method. Wrong pairs are left out.
class Projection {
 public:
  // Until it has been trained or given a network, it answers from the analytic fit.
  // Throws CalibrationError.
  Projection(const Calibration& calibration, PictureSize size, const ProjectionOptions& options);

  bool wants_network() const { return options_.wants_network(); }
  PositionNetwork train(Device device, const StepCallback& on_step = {}) const;
  void use(PositionNetwork network) {
    network_ = std::make_shared<const PositionNetwork>(std::move(network));
  }
  // Null without one.
  const std::shared_ptr<const PositionNetwork>& network() const { return network_; }

  // None at or past the horizon.
  std::optional<FloorPoint> floor_from_image(Pixel pixel) const;

  const FloorFit& fit() const { return fit_; }

 private:
  ProjectionOptions options_;
  FloorFit fit_;
  TaughtRegion taught_;
  std::shared_ptr<const PositionNetwork> network_;
};

}  // namespace floortrace
