#pragma once

#include <QImage>
#include <QPainter>
#include <QPainterPath>

#include "core/analysis/measures.h"

namespace floortrace::ui {

// The density in colour, with its scale.
class HeatMap {
 public:
  HeatMap() = default;
  // `top` is the density that gets the darkest colour.
  HeatMap(const Density& density, double top);
  explicit HeatMap(const Density& density) : HeatMap(density, top_of(density)) {}
  // Blue for less and red for more.
  static HeatMap of_difference(const Density& difference);
  // That of the densest 1% of the floor that was walked on, so that one person who stands still
  // does not wash out all who walk.
  static double top_of(const Density& density);

  void paint(QPainter& painter, const QTransform& view) const;
  // In the top right corner of `frame`.
  void paint_scale(QPainter& painter, const QRectF& frame, const QPalette& palette) const;

 private:
  HeatMap(const Density& density, double top, bool is_signed);
  QColor colour_at(double share) const;

  QImage image_;
  QRectF bounds_;
  double top_ = 0;
  bool is_signed_ = false;
};

void paint_paths(QPainter& painter, const QTransform& view, const std::vector<Person>& people);

// The same in a camera's picture.
void paint_tracks(QPainter& painter, const QTransform& view, const std::vector<Person>& people,
                  const Camera& camera);

// Hatches a part of the floor, in metres, that no camera recorded.
void paint_no_data(QPainter& painter, const QTransform& view, const QPainterPath& floor,
                   const QPalette& palette);

// An arrow for each cell's mean velocity, which spans the cell at a brisk walk.
void paint_field(QPainter& painter, const QTransform& view, const VelocityField& field,
                 const QRectF& frame, const QPalette& palette);

}  // namespace floortrace::ui
