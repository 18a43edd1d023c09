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

  // False also where the fit explains the pairs as well as clicks can be made.
  bool wants_network() const;
  LearnedProjection train(Device device, const StepCallback& on_step = {}) const;
  void use(LearnedProjection learned);
  // Null without one.
  const std::shared_ptr<const LearnedProjection>& learned() const { return learned_; }

  // None at or past the horizon.
  std::optional<FloorPoint> floor_from_image(Pixel pixel) const;

  const FloorFit& fit() const { return fit_; }
  // None until it has been given one.
  const std::optional<GroundNetwork>& ground() const { return ground_; }
  // Of those pixels, the one at which another pair would help most. None if none shows the floor.
  std::optional<Pixel> most_telling(const std::vector<Pixel>& pixels) const;

 private:
  ProjectionOptions options_;
  FloorFit fit_;
  GroundDescriber describer_;
  std::shared_ptr<const LearnedProjection> learned_;
  std::optional<GroundNetwork> ground_;
};

}  // namespace floortrace
