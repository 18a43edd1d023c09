#pragma once

#include <optional>
#include <vector>

#include "core/projection/projection.h"

namespace floortrace {

// What a projection knows of the ground, to show in the camera's picture.
struct Relief {
  struct Cell {
    Box area;
    // How far from the plane's floor point the network puts it; positive if nearer the camera, as
    // for higher ground.
    double departure_m = 0;
  };

  std::vector<Cell> cells;  // Empty where the plane is used as it is.
  // Where another pair would help most.
  std::optional<Pixel> wanted_pair;

  double largest_departure_m() const;
};

// Over the pairs' hull. `feet` are where people were seen, if that is known: the next pair is then
// for their sake.
Relief relief_of(const Projection& projection, const std::vector<Pixel>& feet);

}  // namespace floortrace
