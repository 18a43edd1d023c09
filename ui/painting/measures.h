#pragma once

#include <QImage>
#include <QPainter>

#include "core/analysis/measures.h"
#include "core/projection/floor_fit.h"

namespace floortrace::ui {

// The colour of a line or a zone, by its index in the scene. It is the same on the floor and in the
// plots.
QColor colour_of_gauge(std::size_t gauge);

QString short_name(const Gauge& gauge, const QFontMetrics& metrics);

// The density in colour, with its scale.
class HeatMap {
 public:
  HeatMap() = default;
  explicit HeatMap(const Density& density);

  void paint(QPainter& painter, const QTransform& view) const;
  // In the top right corner of `frame`.
  void paint_scale(QPainter& painter, const QRectF& frame, const QPalette& palette) const;

 private:
  QImage image_;
  QRectF bounds_;
  double top_ = 0;  // The density that has the darkest colour.
};

void paint_paths(QPainter& painter, const QTransform& view, const std::vector<Person>& people);

// An arrow for each cell's mean velocity, which spans the cell at a brisk walk.
void paint_field(QPainter& painter, const QTransform& view, const VelocityField& field,
                 const QRectF& frame, const QPalette& palette);

// Pale, along a line or a zone's edge.
void paint_dead_band(QPainter& painter, const QTransform& view, const Gauge& gauge, double band_m,
                     const QColor& colour);

// A line has an arrow to its forward side; the selected gauge has handles.
void paint_gauges(QPainter& painter, const QTransform& view, const std::vector<Gauge>& gauges,
                  std::optional<std::size_t> selected = {});
// Their outlines as they lie in a camera's picture.
void paint_gauges_in_camera(QPainter& painter, const QTransform& view,
                            const std::vector<Gauge>& gauges, const FloorFit& fit);

}  // namespace floortrace::ui
