#include "core/projection/relief.h"

#include <algorithm>

namespace floortrace {
namespace {

// Those of a grid that lie in the pairs' hull, or touch it.
std::vector<Box> cells_among_pairs(const FloorFit& fit, int across) {
  std::vector<PointPair> pairs;
  for (const PlanePairs& plane : fit.planes())
    std::ranges::copy(plane.pairs, std::back_inserter(pairs));
  const std::vector<Pixel> hull = hull_of(pairs);
  const double side = static_cast<double>(std::max(fit.size().width, fit.size().height)) / across;
  std::vector<Box> cells;
  for (int row = 0; (row + 0.5) * side < fit.size().height; ++row) {
    for (int column = 0; (column + 0.5) * side < fit.size().width; ++column) {
      const Box cell{column * side, row * side, side, side};
      if (depth_inside(hull, cell.centre()) > -side / 2) cells.push_back(cell);
    }
  }
  return cells;
}

}  // namespace

double Relief::largest_departure_m() const {
  double largest = 0;
  for (const Cell& cell : cells) largest = std::max(largest, std::abs(cell.departure_m));
  return largest;
}

Relief relief_of(const Projection& projection, const std::vector<Pixel>& feet) {
  constexpr int kCandidatesAcross = 20;
  constexpr int kCellsAcross = 64;
  const FloorFit& fit = projection.fit();
  std::vector<Pixel> candidates;
  std::ranges::copy_if(feet, std::back_inserter(candidates), [&](Pixel foot) {
    return foot.x > 0 && foot.x < fit.size().width && foot.y < fit.size().height;
  });
  if (candidates.empty())
    std::ranges::transform(cells_among_pairs(fit, kCandidatesAcross),
                           std::back_inserter(candidates), &Box::centre);
  Relief relief{.wanted_pair = projection.most_telling(candidates)};
  if (!projection.ground() || projection.ground()->trust() == 0) return relief;

  const std::optional<CameraModel> camera = camera_of_pairs(fit);
  for (const Box& cell : cells_among_pairs(fit, kCellsAcross)) {
    const std::optional<FloorPoint> on_plane = fit.floor_from_image(cell.centre());
    const std::optional<FloorPoint> on_ground = projection.floor_from_image(cell.centre());
    if (!on_plane || !on_ground) continue;
    const bool is_further = camera && distance(*on_ground, camera->pose().place) >
                                          distance(*on_plane, camera->pose().place);
    relief.cells.push_back({cell, (is_further ? -1 : 1) * distance(*on_plane, *on_ground)});
  }
  return relief;
}

}  // namespace floortrace
