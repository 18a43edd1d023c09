#pragma once

#include <vector>

#include "core/networks/position_network.h"
#include "core/projection/floor_fit.h"

// What the network learns from.
namespace floortrace {

PositionNetwork::Vector network_input(Pixel pixel, PictureSize size);

// The part of the picture that the network is trained on. Towards the horizon positions grow
// without bound, which a network can neither learn nor extrapolate.
class TaughtRegion {
 public:
  explicit TaughtRegion(const FloorFit& fit);

  // 1 well inside, falling to 0 at its edge.
  double membership(const FloorFit& fit, Pixel pixel) const;

 private:
  double coarsest_m_per_px_ = 0;
};

// The fit, sampled over all of the taught region.
std::vector<PositionSample> perspective_samples(const FloorFit& fit);

// The paper's rule: the pairs of each plane, and midpoints of midpoints of them. Wrong under
// perspective, where the midpoint of two pixels does not show the midpoint on the floor.
std::vector<PositionSample> midpoint_samples(const FloorFit& fit);

}  // namespace floortrace
