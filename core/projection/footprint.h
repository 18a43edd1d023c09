#pragma once

#include <vector>

#include "core/projection/floor_fit.h"

namespace floortrace {

// The outline of the floor that a camera sees, stopping a little beyond its furthest pair and so
// always short of the horizon.
struct Footprint {
  std::vector<Pixel> in_picture;
  std::vector<FloorPoint> on_floor;
};

Footprint footprint_of(const FloorFit& fit);

}  // namespace floortrace
