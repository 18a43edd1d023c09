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

// The more people, the fainter. Lines of one pixel are drawn many times faster than wider ones.
QPen path_pen(PersonId person, std::size_t people) {
  const double alpha = std::clamp(6 / std::sqrt(static_cast<double>(people) + 1), 0.15, 0.9);
  return {with_alpha(colour_of(person), alpha), people > 200 ? 1 : 1.5};
}

void extend(QPolygonF& line, QPointF point, bool is_last) {
  constexpr double kLeastStepPx = 3;
  if (line.isEmpty() || is_last || (point - line.back()).manhattanLength() > kLeastStepPx)
    line << point;
}

}  // namespace

HeatMap::HeatMap(const Density& density, double top) : HeatMap(density, top, false) {}

HeatMap::HeatMap(const Density& density, double top, bool is_signed)
    : image_(density.columns, density.rows, QImage::Format_ARGB32),
      bounds_(point_of(density.corner), QSizeF(density.columns, density.rows) * density.cell_m),
      top_(top),
      is_signed_(is_signed) {
  for (int row = 0; row < density.rows; ++row) {
    for (int column = 0; column < density.columns; ++column)
      image_.setPixelColor(column, row, colour_at(top_ > 0 ? density.at(column, row) / top_ : 0));
  }
}

HeatMap HeatMap::of_difference(const Density& difference) {
  return {difference, top_of(difference), true};
}

double HeatMap::top_of(const Density& density) {
  std::vector<double> walked;
  for (const double value : density.values) {
    if (value != 0) walked.push_back(std::abs(value));
  }
  return walked.empty() ? 0 : quantile(walked, 0.99);
}

QColor HeatMap::colour_at(double share) const {
  if (!is_signed_) return heat_at(share);
  return with_alpha(share < 0 ? QColor(0x21, 0x66, 0xAC) : QColor(0xB2, 0x18, 0x2B),
                    0.9 * std::sqrt(std::min(1.0, std::abs(share))));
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
  const QString title = is_signed_
                            ? QCoreApplication::translate("HeatMap", "Change in people per m²")
                            : QCoreApplication::translate("HeatMap", "Mean people per m²");
  const double line = painter.fontMetrics().height();
  const double width = painter.fontMetrics().horizontalAdvance(title) + 10;
  const QRectF inner(frame.right() - width - 14, frame.top() + 12, width, 2 * line + 12);
  painter.fillRect(inner.adjusted(-6, -4, 6, 4), with_alpha(palette.base().color(), 0.88));
  const QRectF bar(inner.left(), inner.top() + line + 2, width, 8);
  QLinearGradient ramp(bar.topLeft(), bar.topRight());
  for (int step = 0; step <= 20; ++step)
    ramp.setColorAt(step / 20.0, colour_at(is_signed_ ? step / 10.0 - 1 : step / 20.0));
  painter.fillRect(bar, ramp);
  painter.setPen(palette.text().color());
  painter.drawText(inner, Qt::AlignTop | Qt::AlignLeft, title);
  painter.drawText(inner, Qt::AlignBottom | Qt::AlignLeft,
                   is_signed_ ? "≤ " + QLocale().toString(-top_, 'g', 2) : QLocale().toString(0));
  painter.drawText(inner, Qt::AlignBottom | Qt::AlignRight,
                   "≥ " + QLocale().toString(top_, 'g', 2));
}

void paint_paths(QPainter& painter, const QTransform& view, const std::vector<Person>& people) {
  for (const Person& person : people) {
    painter.setPen(path_pen(person.id, people.size()));
    for (const std::span<const PathPoint> stretch : stretches_of(person.path)) {
      QPolygonF line;
      for (const PathPoint& each : stretch)
        extend(line, view.map(point_of(each.point)), &each == &stretch.back());
      painter.drawPolyline(line);
    }
  }
}

void paint_tracks(QPainter& painter, const QTransform& view, const std::vector<Person>& people,
                  const Camera& camera) {
  for (const Person& person : people) {
    const CameraTrack* track = person.track_in(camera.id);
    if (track == nullptr) continue;
    painter.setPen(path_pen(person.id, people.size()));
    QPolygonF line;
    for (auto each = track->boxes.begin(); each != track->boxes.end(); ++each) {
      const bool is_last = each + 1 == track->boxes.end() || (each + 1)->frame != each->frame + 1;
      extend(line,
             view.map(point_of(camera.sees_from_above() ? each->box.centre() : each->box.foot())),
             is_last);
      if (is_last) painter.drawPolyline(std::exchange(line, {}));
    }
  }
}

void paint_no_data(QPainter& painter, const QTransform& view, const QPainterPath& floor,
                   const QPalette& palette) {
  if (floor.isEmpty()) return;
  const QPainterPath shown = view.map(floor);
  painter.fillPath(shown, no_data_brush(palette));
  paint_tag(painter, shown.boundingRect().center(),
            QCoreApplication::translate("HeatMap", "Not recorded"), palette.base().color(),
            Qt::AlignCenter);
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

}  // namespace floortrace::ui
