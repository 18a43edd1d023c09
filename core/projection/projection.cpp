#include "core/projection/projection.h"

#include "core/projection/diagnosis.h"

namespace floortrace {

Projection::Projection(const Calibration& calibration, PictureSize size,
                       const ProjectionOptions& options)
    : options_(options),
      fit_(without_wrong_pairs(calibration), size,
           options.method == ProjectionMethod::homography ? FloorFit::Model::one_homography
                                                          : FloorFit::Model::planes_and_lens),
      taught_(fit_) {}

PositionNetwork Projection::train(Device device, const StepCallback& on_step) const {
  const bool on_midpoints = options_.method == ProjectionMethod::ppn_midpoint;
  return train_position_network(on_midpoints ? midpoint_samples(fit_) : perspective_samples(fit_),
                                {.steps = options_.steps, .device = device}, on_step);
}

std::optional<FloorPoint> Projection::floor_from_image(Pixel pixel) const {
  const std::optional<FloorPoint> fitted = fit_.floor_from_image(pixel);
  if (!fitted || !network_) return fitted;
  const double trust =
      options_.method == ProjectionMethod::ppn ? taught_.membership(fit_, pixel) : 1;
  if (trust == 0) return fitted;
  const auto [x, y] = (*network_)(network_input(pixel, fit_.size()));
  return FloorPoint{std::lerp(fitted->x, x, trust), std::lerp(fitted->y, y, trust)};
}

}  // namespace floortrace
