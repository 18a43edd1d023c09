#include "core/analysis/field.h"

#include <algorithm>

#include "core/analysis/speed.h"

namespace floortrace {

VelocityField field_of(const Excerpt& excerpt, const Density& density) {
  // Few enough cells that each has room for an arrow.
  constexpr int kMostAcross = 28;
  const int merged = std::max(2, 1 + std::max(density.columns, density.rows) / kMostAcross);
  const int columns = (density.columns + merged - 1) / merged;
  const int rows = (density.rows + merged - 1) / merged;
  VelocityField field{merged * density.cell_m,
                      std::vector<FieldCell>(static_cast<std::size_t>(columns) * rows)};
  const double tick_s = excerpt.clock.time_of(1);
  for (const Person& person : excerpt.people) {
    const std::vector<std::optional<FloorPoint>> velocities =
        velocities_of(person.path, excerpt.clock);
    for (std::size_t i = 0; i < velocities.size(); ++i) {
      const std::optional<FloorPoint>& velocity = velocities[i];
      const double column = std::floor((person.path[i].point.x - density.corner.x) / field.cell_m);
      const double row = std::floor((person.path[i].point.y - density.corner.y) / field.cell_m);
      if (!velocity || column < 0 || row < 0 || column >= columns || row >= rows) continue;
      FieldCell& cell = field.cells[static_cast<std::size_t>(row * columns + column)];
      cell.centre = {density.corner.x + (column + 0.5) * field.cell_m,
                     density.corner.y + (row + 0.5) * field.cell_m};
      cell.seconds += tick_s;
      const double share = tick_s / cell.seconds;
      cell.velocity_mps = {std::lerp(cell.velocity_mps.x, velocity->x, share),
                           std::lerp(cell.velocity_mps.y, velocity->y, share)};
      cell.speed_mps = std::lerp(cell.speed_mps, distance(*velocity, FloorPoint()), share);
    }
  }
  std::erase_if(field.cells, [](const FieldCell& cell) { return cell.seconds == 0; });
  return field;
}

}  // namespace floortrace
