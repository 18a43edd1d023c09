#include "core/projection/projection.h"

#include "core/projection/diagnosis.h"

namespace floortrace {

Projection::Projection(const Calibration& calibration, PictureSize size,
                       const ProjectionOptions& options)
    : options_(options),
      fit_(without_wrong_pairs(calibration), size,
           options.method == ProjectionMethod::homography ? FloorFit::Model::one_homography
                                                          : FloorFit::Model::planes_and_lens),
      describer_(fit_) {}

bool Projection::wants_network() const {
  return options_.method == ProjectionMethod::ppn
             ? !leave_nothing_to_learn(describer_.clicks_of(fit_))
             : options_.wants_network();
}

LearnedProjection Projection::train(Device device, const StepCallback& on_step) const {
  const PositionTrainingOptions options{.steps = options_.steps, .device = device};
  if (options_.method == ProjectionMethod::ppn_midpoint)
    return {.of_midpoints = train_position_network(midpoint_samples(fit_), options, on_step)};
  return {.of_ground = train_ground_network(describer_.clicks_of(fit_), options, on_step)};
}

void Projection::use(LearnedProjection learned) {
  ground_.reset();
  if (!learned.of_midpoints) ground_.emplace(describer_.clicks_of(fit_), learned.of_ground);
  learned_ = std::make_shared<const LearnedProjection>(std::move(learned));
}

std::optional<FloorPoint> Projection::floor_from_image(Pixel pixel) const {
  const std::optional<FloorPoint> fitted = fit_.floor_from_image(pixel);
  if (fitted && learned_ && learned_->of_midpoints) {
    const auto [x, y] = (*learned_->of_midpoints)(network_input(pixel, fit_.size()));
    return FloorPoint{x, y};
  }
  if (!fitted || !ground_ || ground_->trust() == 0) return fitted;
  const std::optional<GroundSpot> spot = describer_.spot_at(fit_, pixel);
  if (!spot) return fitted;
  const auto [x, y] = (*ground_)(*spot);
  return FloorPoint{fitted->x + x, fitted->y + y};
}

std::optional<Pixel> Projection::most_telling(const std::vector<Pixel>& pixels) const {
  std::vector<Pixel> on_floor;
  std::vector<GroundSpot> spots;
  for (const Pixel pixel : pixels) {
    if (const std::optional<GroundSpot> spot = describer_.spot_at(fit_, pixel)) {
      on_floor.push_back(pixel);
      spots.push_back(*spot);
    }
  }
  if (spots.empty()) return std::nullopt;
  if (ground_ && ground_->trust() > 0) return on_floor[ground_->most_telling(spots)];
  const std::vector<GroundClick> clicks = describer_.clicks_of(fit_);
  return on_floor[GroundNetwork(clicks, first_tuning(clicks)).most_telling(spots)];
}

}  // namespace floortrace
