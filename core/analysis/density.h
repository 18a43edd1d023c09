#pragma once

#include <vector>

#include "core/analysis/excerpt.h"
#include "core/analysis/watch.h"

namespace floortrace {

// People to a square metre, averaged over the time that each place was recorded, and smoothed over
// about a body's width.
struct Density {
  FloorPoint corner;  // The grid's corner with the least x and y.
  double cell_m = 0.25;
  int columns = 0;
  int rows = 0;
  std::vector<double> values;  // By rows.

  FloorPoint centre_of(int column, int row) const {
    return {corner.x + (column + 0.5) * cell_m, corner.y + (row + 0.5) * cell_m};
  }
  double at(int column, int row) const { return values[row * columns + column]; }
  // 0 outside the grid.
  double at(FloorPoint point) const;
};

// With no cells if nobody is on the floor.
Density density_of(const Excerpt& excerpt, const Watch& watch);

// `after` less `before`, on a grid that holds both.
Density difference_of(const Density& before, const Density& after);

}  // namespace floortrace
