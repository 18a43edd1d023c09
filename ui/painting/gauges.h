#pragma once

#include <QPainter>

#include "core/projection/floor_fit.h"
#include "core/scene/gauge.h"

// Lines and zones, on the floor and in the cameras' pictures.
namespace floortrace::ui {

// The colour of a line or a zone, by its index in the scene. It is the same on the floor and in the
// plots.
QColor colour_of_gauge(std::size_t gauge);

QString short_name(const Gauge& gauge, const QFontMetrics& metrics);
QString direction_name(const Gauge& line, bool is_forward);
// In the user's language, unless it is their own word.
QString kind_name(std::string_view kind);

// The floor, by default, or a camera's picture.
struct Surface {
  std::optional<CameraId> camera;
  const FloorFit* fit = nullptr;  // The camera's, if it is on the floor.

  Surface() = default;
  Surface(CameraId id, const std::optional<FloorFit>& own)
      : camera(id), fit(own ? &*own : nullptr) {}
};

// In the floor's metres or the picture's pixels, wherever it was drawn.
QPolygonF drawn_corners(const Gauge& gauge);

// Pale, along a line or a zone's edge, on the floor.
void paint_dead_band(QPainter& painter, const QTransform& view, const Gauge& gauge, double band_m,
                     const QColor& colour);

struct GaugeStyle {
  std::optional<std::size_t> selected;  // It has handles, on the surface that it was drawn on.
  std::optional<std::size_t> only;
  bool has_names = true;
  // A line's directions stand at its end and its name is left out, so that nobody is hidden.
  bool keeps_line_clear = false;
  // To stand before the names of a line's two directions, such as their keys.
  std::array<QString, 2> prefixes;
};

// A line has an arrow to each side, with that direction's name. Without names, only forward has
// one.
void paint_gauges(QPainter& painter, const QTransform& view, const std::vector<Gauge>& gauges,
                  const Surface& surface = {}, const GaugeStyle& style = {});

}  // namespace floortrace::ui
