#pragma once

#include <vector>

#include "core/networks/ground_network.h"
#include "core/projection/camera_model.h"

// What the networks learn from, and what they are given.
namespace floortrace {

// Describes a fit's pixels to the ground network.
class GroundDescriber {
 public:
  explicit GroundDescriber(const FloorFit& fit);

  // `fit` is the one that it was made from. None at or past the horizon.
  std::optional<GroundSpot> spot_at(const FloorFit& fit, Pixel pixel) const;
  std::optional<GroundClick> click_of(const FloorFit& fit, const PointPair& pair) const;
  // Of the fit's own pairs; of an even choice of them, if they are too many.
  std::vector<GroundClick> clicks_of(const FloorFit& fit) const;

 private:
  std::optional<CameraModel> camera_;
  FloorPoint middle_;
  double radius_m_ = 0;
};

PositionNetwork::Vector network_input(Pixel pixel, PictureSize size);

// The paper's rule: the pairs of each plane, and midpoints of midpoints of them. Wrong under
// perspective, where the midpoint of two pixels does not show the midpoint on the floor.
std::vector<PositionSample> midpoint_samples(const FloorFit& fit);

}  // namespace floortrace
