#pragma once

#include <vector>

#include "core/analysis/density.h"

namespace floortrace {

// How people move in one square of the floor, averaged over all who were there.
struct FieldCell {
  FloorPoint centre;
  // Streams in opposite directions cancel in the velocity, but not in the speed.
  FloorPoint velocity_mps;
  double speed_mps = 0;
  double seconds = 0;  // Summed over people.
};

struct VelocityField {
  double cell_m = 1;
  std::vector<FieldCell> cells;  // Only those that somebody was in.
};

// Over the part of the floor that `density` covers.
VelocityField field_of(const Excerpt& excerpt, const Density& density);

}  // namespace floortrace
