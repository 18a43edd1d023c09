#include "core/analysis/density.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr std::array kBlur{1 / 16.0, 4 / 16.0, 6 / 16.0, 4 / 16.0, 1 / 16.0};
constexpr int kBlurReach = kBlur.size() / 2;

Density grid_around(const std::vector<double>& xs, const std::vector<double>& ys) {
  constexpr double kMostCells = 400;
  // One false box near the horizon must not make every cell coarse.
  const auto range_of = [](const std::vector<double>& values) {
    const double low = quantile(values, 0.002);
    const double high = quantile(values, 0.998);
    const double room = 2 + (high - low) / 4;
    return std::pair(std::max(std::ranges::min(values), low - room),
                     std::min(std::ranges::max(values), high + room));
  };
  const auto [left, right] = range_of(xs);
  const auto [bottom, top] = range_of(ys);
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

Density density_of(const Excerpt& excerpt) {
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Person& person : excerpt.people) {
    for (const PathPoint& each : person.path) {
      xs.push_back(each.point.x);
      ys.push_back(each.point.y);
    }
  }
  if (xs.empty()) return {};
  Density grid = grid_around(xs, ys);
  const double share = 1 / (square(grid.cell_m) * (excerpt.last_tick - excerpt.first_tick + 1));
  for (std::size_t i = 0; i < xs.size(); ++i) {
    const double column = std::floor((xs[i] - grid.corner.x) / grid.cell_m);
    const double row = std::floor((ys[i] - grid.corner.y) / grid.cell_m);
    if (column >= kBlurReach && row >= kBlurReach && column < grid.columns - kBlurReach &&
        row < grid.rows - kBlurReach)
      grid.values[static_cast<std::size_t>(row * grid.columns + column)] += share;
  }
  grid.values = blurred(blurred(grid.values, 1), grid.columns);
  return grid;
}

}  // namespace floortrace
