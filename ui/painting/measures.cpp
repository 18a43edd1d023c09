#include "ui/painting/measures.h"

#include <QCoreApplication>
#include <QLocale>
#include <QPalette>

#include "core/base/statistics.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

// It darkens all the way, so that it reads in grey and to colour-blind eyes.
QColor heat_at(double share) {
  constexpr std::array kStops{QColor(0xFF, 0xE9, 0x8A), QColor(0xFB, 0x9B, 0x2D),
                              QColor(0xD9, 0x42, 0x3F), QColor(0x8B, 0x1E, 0x6B),
                              QColor(0x32, 0x0A, 0x5A)};
  const double place = std::clamp(share, 0.0, 1.0) * (kStops.size() - 1);
  const auto below = std::min(static_cast<std::size_t>(place), kStops.size() - 2);
  return with_alpha(
      mixed(kStops.at(below), kStops.at(below + 1), place - static_cast<double>(below)),
      0.9 * std::min(1.0, std::sqrt(5 * share)));
}

void paint_arrow(QPainter& painter, const QLineF& arrow, double head_px) {
  if (arrow.length() < 1) return;
  const QPointF along = QPointF(arrow.dx(), arrow.dy()) / arrow.length() * head_px;
  const QPointF across = 0.7 * QPointF(along.y(), -along.x());
  painter.drawLine(arrow);
  painter.drawPolyline(
      QPolygonF({arrow.p2() - along - across, arrow.p2(), arrow.p2() - along + across}));
}

// Above each gauge, or further up where another's name is there already.
void paint_names(QPainter& painter, const QTransform& view, const std::vector<Gauge>& gauges) {
  const QFontMetrics metrics = painter.fontMetrics();
  std::vector<QRectF> taken;
  for (std::size_t i = 0; i < gauges.size(); ++i) {
    const QString name = short_name(gauges[i], metrics);
    const QPointF highest =
        std::ranges::min(view.map(polygon_of(gauges[i].corners)), {}, &QPointF::y);
    QRectF place(0, 0, metrics.horizontalAdvance(name) + 10, metrics.height() + 2);
    place.moveCenter(highest - QPointF(0, 7 + place.height() / 2));
    while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(place); }))
      place.translate(0, -4);
    paint_tag(painter, place.center(), name, colour_of_gauge(i), Qt::AlignCenter);
    taken.push_back(place);
  }
}

void paint_forward_arrow(QPainter& painter, const QLineF& line) {
  if (line.length() < 1) return;
  // On the screen y runs down, so this is the floor's left.
  const QPointF forward = QPointF(line.dy(), -line.dx()) / line.length();
  paint_arrow(painter, {line.center(), line.center() + 20 * forward}, 7);
}

}  // namespace

QColor colour_of_gauge(std::size_t gauge) {
  constexpr std::array<QRgb, 6> kColours{0x0072B2, 0x009E73, 0xCC79A7,
                                         0x56B4E9, 0xD55E00, 0x999933};
  return kColours.at(gauge % kColours.size());
}

QString short_name(const Gauge& gauge, const QFontMetrics& metrics) {
  return metrics.elidedText(text_of(gauge.name), Qt::ElideRight, 160);
}

HeatMap::HeatMap(const Density& density)
    : image_(density.columns, density.rows, QImage::Format_ARGB32),
      bounds_(point_of(density.corner), QSizeF(density.columns, density.rows) * density.cell_m) {
  std::vector<double> walked = density.values;
  std::erase(walked, 0.0);
  // One person who stands still must not wash out all who walk.
  if (!walked.empty()) top_ = quantile(walked, 0.99);
  for (int row = 0; row < density.rows; ++row) {
    for (int column = 0; column < density.columns; ++column)
      image_.setPixelColor(column, row, heat_at(top_ > 0 ? density.at(column, row) / top_ : 0));
  }
}

void HeatMap::paint(QPainter& painter, const QTransform& view) const {
  painter.save();
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.setTransform(view, true);
  painter.drawImage(bounds_, image_);
  painter.restore();
}

void HeatMap::paint_scale(QPainter& painter, const QRectF& frame, const QPalette& palette) const {
  if (top_ == 0) return;
  const QString title = QCoreApplication::translate("HeatMap", "Mean people per m²");
  const double line = painter.fontMetrics().height();
  const double width = painter.fontMetrics().horizontalAdvance(title) + 10;
  const QRectF inner(frame.right() - width - 14, frame.top() + 12, width, 2 * line + 12);
  painter.fillRect(inner.adjusted(-6, -4, 6, 4), with_alpha(palette.base().color(), 0.88));
  const QRectF bar(inner.left(), inner.top() + line + 2, width, 8);
  QLinearGradient ramp(bar.topLeft(), bar.topRight());
  for (int step = 0; step <= 20; ++step) ramp.setColorAt(step / 20.0, heat_at(step / 20.0));
  painter.fillRect(bar, ramp);
  painter.setPen(palette.text().color());
  painter.drawText(inner, Qt::AlignTop | Qt::AlignLeft, title);
  painter.drawText(inner, Qt::AlignBottom | Qt::AlignLeft, QLocale().toString(0));
  painter.drawText(inner, Qt::AlignBottom | Qt::AlignRight,
                   "≥ " + QLocale().toString(top_, 'g', 2));
}

void paint_paths(QPainter& painter, const QTransform& view, const std::vector<Person>& people) {
  constexpr double kLeastStepPx = 3;
  const double alpha = std::clamp(6 / std::sqrt(static_cast<double>(people.size()) + 1), 0.15, 0.9);
  for (const Person& person : people) {
    // Lines of one pixel are drawn many times faster than wider ones.
    painter.setPen(QPen(with_alpha(colour_of(person.id), alpha), people.size() > 200 ? 1 : 1.5));
    for (const std::span<const PathPoint> stretch : stretches_of(person.path)) {
      QPolygonF line;
      for (const PathPoint& each : stretch) {
        const QPointF point = view.map(point_of(each.point));
        if (line.isEmpty() || &each == &stretch.back() ||
            (point - line.back()).manhattanLength() > kLeastStepPx)
          line << point;
      }
      painter.drawPolyline(line);
    }
  }
}

void paint_field(QPainter& painter, const QTransform& view, const VelocityField& field,
                 const QRectF& frame, const QPalette& palette) {
  constexpr double kBriskMps = 1.5;
  const double seconds = field.cell_m / kBriskMps;
  const QColor ink = palette.text().color();
  const auto draw = [&](const QLineF& arrow) {
    for (const QPen& pen :
         {round_pen(with_alpha(palette.base().color(), 0.7), 3), round_pen(ink, 1.2)}) {
      painter.setPen(pen);
      paint_arrow(painter, arrow, std::min(4.0, arrow.length() / 2));
    }
  };
  for (const FieldCell& cell : field.cells) {
    // Cap the arrow, since one false box may give a very high speed.
    const double slowing =
        std::min(1.0, 1.3 * kBriskMps / (distance(cell.velocity_mps, FloorPoint()) + 1e-9));
    const QPointF half = point_of(cell.velocity_mps) * slowing * seconds / 2;
    draw(view.map(QLineF(point_of(cell.centre) - half, point_of(cell.centre) + half)));
  }
  if (field.cells.empty()) return;
  const QString unit = QCoreApplication::translate("HeatMap", "1 m/s");
  const double length = std::min(seconds * std::abs(view.m11()), frame.width() / 3);
  const QRectF key(frame.left() + 56, frame.top() + 8,
                   length + painter.fontMetrics().horizontalAdvance(unit) + 20,
                   painter.fontMetrics().height() + 6);
  painter.fillRect(key, with_alpha(palette.base().color(), 0.88));
  draw({key.left() + 6, key.center().y(), key.left() + 6 + length, key.center().y()});
  painter.drawText(key.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter, unit);
}

void paint_dead_band(QPainter& painter, const QTransform& view, const Gauge& gauge, double band_m,
                     const QColor& colour) {
  painter.setPen(QPen(with_alpha(colour, 0.2), 2 * band_m * std::abs(view.m11()), Qt::SolidLine,
                      Qt::FlatCap, Qt::RoundJoin));
  painter.setBrush(Qt::NoBrush);
  const QPolygonF outline = view.map(polygon_of(gauge.corners));
  if (gauge.is_line()) {
    painter.drawPolyline(outline);
  } else {
    painter.drawPolygon(outline);
  }
}

void paint_gauges_in_camera(QPainter& painter, const QTransform& view,
                            const std::vector<Gauge>& gauges, const FloorFit& fit) {
  // A lens bends a straight line, and a part of it may be behind the camera.
  constexpr int kSteps = 16;
  for (std::size_t i = 0; i < gauges.size(); ++i) {
    const std::vector<FloorPoint>& corners = gauges[i].corners;
    QList<QLineF> pieces;
    for (std::size_t side = 0; side < (gauges[i].is_line() ? 1 : corners.size()); ++side) {
      const QLineF whole(point_of(corners[side]), point_of(corners[(side + 1) % corners.size()]));
      std::optional<Pixel> before;
      for (int step = 0; step <= kSteps; ++step) {
        const std::optional<Pixel> now =
            fit.image_from_floor(from_point<FloorPoint>(whole.pointAt(1.0 * step / kSteps)));
        if (before && now) pieces << view.map(QLineF(point_of(*before), point_of(*now)));
        before = now;
      }
    }
    for (const QPen& pen : {round_pen(Qt::white, 4), round_pen(colour_of_gauge(i), 2)}) {
      painter.setPen(pen);
      painter.drawLines(pieces);
    }
  }
}

void paint_gauges(QPainter& painter, const QTransform& view, const std::vector<Gauge>& gauges,
                  std::optional<std::size_t> selected) {
  for (std::size_t i = 0; i < gauges.size(); ++i) {
    const QPolygonF outline = view.map(polygon_of(gauges[i].corners));
    const QColor colour = colour_of_gauge(i);
    for (const QPen& pen :
         {round_pen(QColor(255, 255, 255, 210), 5), round_pen(colour, selected == i ? 3 : 2.2)}) {
      painter.setPen(pen);
      painter.setBrush(with_alpha(colour, 0.07));
      painter.drawPolygon(outline);
      if (gauges[i].is_line()) paint_forward_arrow(painter, {outline.front(), outline.back()});
    }
    if (selected != i) continue;
    painter.setPen(QPen(colour, 2));
    painter.setBrush(Qt::white);
    for (const QPointF corner : outline) painter.drawEllipse(corner, 4.5, 4.5);
  }
  paint_names(painter, view, gauges);
  painter.setBrush(Qt::NoBrush);
}

}  // namespace floortrace::ui
