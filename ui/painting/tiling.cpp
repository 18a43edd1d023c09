#include "ui/painting/tiling.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace floortrace::ui {
namespace {

constexpr int kGapPx = 4;

// Rows of equal width, the first with `first_count` pictures and the others with `count`.
// `shapes` are widths over heights.
std::vector<QRectF> in_rows(const std::vector<double>& shapes, QSizeF space,
                            std::size_t first_count, std::size_t count) {
  std::vector<QRectF> tiles;
  double top = 0;
  for (std::size_t first = 0; first < shapes.size(); first = tiles.size()) {
    const std::size_t end = std::min(shapes.size(), first + (first == 0 ? first_count : count));
    double length = 0;
    for (std::size_t i = first; i < end; ++i) length += shapes[i];
    // A short last row is not blown up to the full width.
    const double height =
        first > 0 && end - first < count ? std::min(1 / length, tiles.back().height()) : 1 / length;
    double left = (1 - length * height) / 2;
    for (std::size_t i = first; i < end; ++i) {
      tiles.emplace_back(left, top, shapes[i] * height, height);
      left = tiles.back().right();
    }
    top += height;
  }
  const double scale = std::min(space.width(), space.height() / top);
  const QPointF corner((space.width() - scale) / 2, (space.height() - scale * top) / 2);
  for (QRectF& each : tiles) each = QRectF(corner + scale * each.topLeft(), scale * each.size());
  return tiles;
}

}  // namespace

std::vector<QRect> tile(const std::vector<QSizeF>& pictures, const QRect& space) {
  std::vector<QRect> best(pictures.size());
  double best_worth = -std::numeric_limits<double>::infinity();
  const auto consider = [&](const std::vector<QRectF>& tiles, bool transposed) {
    double worth = 0;
    for (const QRectF& each : tiles) worth += std::sqrt(each.width() * each.height());
    if (!(worth > best_worth)) return;
    best_worth = worth;
    std::ranges::transform(tiles, best.begin(), [&](const QRectF& each) {
      const QRect placed =
          (transposed ? QRectF(each.y(), each.x(), each.height(), each.width()) : each).toRect();
      return placed.translated(space.topLeft()).marginsRemoved(QMargins() + kGapPx / 2);
    });
  };
  for (const bool transposed : {false, true}) {
    std::vector<double> shapes;
    shapes.reserve(pictures.size());
    for (const QSizeF size : pictures)
      shapes.push_back(transposed ? size.height() / size.width() : size.width() / size.height());
    for (std::size_t count = 1; count <= pictures.size(); ++count) {
      for (const std::size_t first_count : {count, std::max<std::size_t>(1, count - 1)}) {
        consider(in_rows(shapes, transposed ? space.size().transposed() : space.size(), first_count,
                         count),
                 transposed);
      }
    }
  }
  return best;
}

}  // namespace floortrace::ui
