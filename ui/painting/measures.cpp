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

void paint_forward_arrow(QPainter& painter, const QLineF& line) {
  if (line.length() < 1) return;
  // On the screen y runs down, so this is the floor's left.
  const QPointF along = QPointF(line.dx(), line.dy()) / line.length();
  const QPointF forward(along.y(), -along.x());
  const QPointF tip = line.center() + 20 * forward;
  painter.drawLine(line.center(), tip);
  painter.drawPolyline(
      QPolygonF({tip - 7 * forward - 5 * along, tip, tip - 7 * forward + 5 * along}));
}

}  // namespace

QColor colour_of_gauge(std::size_t gauge) {
  constexpr std::array<QRgb, 6> kColours{0x0072B2, 0x009E73, 0xCC79A7,
                                         0x56B4E9, 0xD55E00, 0x999933};
  return kColours.at(gauge % kColours.size());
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
    const QPointF highest = std::ranges::min(outline, {}, &QPointF::y);
    paint_tag(painter, highest - QPointF(0, 7),
              painter.fontMetrics().elidedText(text_of(gauges[i].name), Qt::ElideRight, 160),
              colour, Qt::AlignHCenter | Qt::AlignBottom);
    if (selected != i) continue;
    painter.setPen(QPen(colour, 2));
    painter.setBrush(Qt::white);
    for (const QPointF corner : outline) painter.drawEllipse(corner, 4.5, 4.5);
  }
  painter.setBrush(Qt::NoBrush);
}

}  // namespace floortrace::ui
