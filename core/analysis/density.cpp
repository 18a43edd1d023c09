#include "core/analysis/density.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr std::array kBlur{1 / 16.0, 4 / 16.0, 6 / 16.0, 4 / 16.0, 1 / 16.0};
constexpr int kBlurReach = kBlur.size() / 2;

using Range = std::ranges::minmax_result<double>;

// One false box near the horizon must not make every cell coarse.
Range range_of(const std::vector<double>& values) {
  const double low = quantile(values, 0.002);
  const double high = quantile(values, 0.998);
  const double room = 2 + (high - low) / 4;
  return {std::max(std::ranges::min(values), low - room),
          std::min(std::ranges::max(values), high + room)};
}

Density grid_over(Range across, Range along) {
  constexpr double kMostCells = 400;
  const auto [left, right] = across;
  const auto [bottom, top] = along;
  Density grid;
  grid.cell_m *=
      std::max(1.0, std::ceil(std::max(right - left, top - bottom) / grid.cell_m / kMostCells));
  const auto edge_of = [&](double least) {
    return (std::floor(least / grid.cell_m) - kBlurReach) * grid.cell_m;
  };
  grid.corner = {edge_of(left), edge_of(bottom)};
  grid.columns = static_cast<int>((right - grid.corner.x) / grid.cell_m) + kBlurReach + 1;
  grid.rows = static_cast<int>((top - grid.corner.y) / grid.cell_m) + kBlurReach + 1;
  grid.values.resize(static_cast<std::size_t>(grid.columns) * grid.rows);
  return grid;
}

// Blurs along one axis. The cells within kBlurReach of the grid's edge must be zero.
std::vector<double> blurred(const std::vector<double>& values, int step) {
  std::vector<double> spread(values.size());
  for (int i = 0; i < std::ssize(values); ++i) {
    for (int k = 0; values[i] > 0 && k < std::ssize(kBlur); ++k)
      spread[i + (k - kBlurReach) * step] += kBlur[k] * values[i];
  }
  return spread;
}

}  // namespace

double Density::at(FloorPoint point) const {
  const double column = std::floor((point.x - corner.x) / cell_m);
  const double row = std::floor((point.y - corner.y) / cell_m);
  return column >= 0 && row >= 0 && column < columns && row < rows
             ? at(static_cast<int>(column), static_cast<int>(row))
             : 0;
}

Density density_of(const Excerpt& excerpt, const Watch& watch) {
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Person& person : excerpt.people) {
    for (const PathPoint& each : person.path) {
      xs.push_back(each.point.x);
      ys.push_back(each.point.y);
    }
  }
  if (xs.empty()) return {};
  Density grid = grid_over(range_of(xs), range_of(ys));
  const double share = excerpt.clock.time_of(1) / square(grid.cell_m);
  for (std::size_t i = 0; i < xs.size(); ++i) {
    const double column = std::floor((xs[i] - grid.corner.x) / grid.cell_m);
    const double row = std::floor((ys[i] - grid.corner.y) / grid.cell_m);
    if (column >= kBlurReach && row >= kBlurReach && column < grid.columns - kBlurReach &&
        row < grid.rows - kBlurReach)
      grid.values[static_cast<std::size_t>(row * grid.columns + column)] += share;
  }
  std::map<std::vector<CameraId>, double> recorded_s;
  for (int i = 0; i < std::ssize(grid.values); ++i) {
    if (grid.values[i] == 0) continue;
    const auto [entry, is_new] = recorded_s.try_emplace(
        watch.cameras_at(grid.centre_of(i % grid.columns, i / grid.columns)));
    if (is_new) entry->second = watch.floor_time_of(entry->first).within(excerpt.span()).total_s();
    grid.values[i] = entry->second > 0 ? grid.values[i] / entry->second : 0;
  }
  grid.values = blurred(blurred(grid.values, 1), grid.columns);
  return grid;
}

Density difference_of(const Density& before, const Density& after) {
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Density* each : {&before, &after}) {
    if (each->values.empty()) continue;
    for (const FloorPoint corner :
         {each->centre_of(0, 0), each->centre_of(each->columns - 1, each->rows - 1)}) {
      xs.push_back(corner.x);
      ys.push_back(corner.y);
    }
  }
  if (xs.empty()) return {};
  Density grid = grid_over(std::ranges::minmax(xs), std::ranges::minmax(ys));
  for (int i = 0; i < std::ssize(grid.values); ++i) {
    const FloorPoint centre = grid.centre_of(i % grid.columns, i / grid.columns);
    grid.values[i] = after.at(centre) - before.at(centre);
  }
  return grid;
}

}  // namespace floortrace
