#include "ui/calibrate/pair_painting.h"

#include <QPixmapCache>
#include <QtMath>

#include "core/formats/points.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

constexpr QColor kPairColour(0xFF, 0xD2, 0x3F);
constexpr QColor kSpotColour(0x4F, 0xE3, 0xF0);

// Hollow, so that what was clicked stays in sight.
void paint_target(QPainter& painter, QPointF at, const QColor& colour, double radius,
                  Qt::PenStyle style = Qt::SolidLine) {
  // Drawn from a cached pixmap, since stroking dozens of rings at every move would slow a drag.
  const double ratio = painter.device()->devicePixelRatioF();
  const int half = qCeil(radius) + 3;
  const QString key =
      QString("target %1 %2 %3 %4").arg(colour.rgba()).arg(radius).arg(style).arg(ratio);
  QPixmap stamp;
  if (!QPixmapCache::find(key, &stamp)) {
    stamp = QPixmap(QSize(2 * half, 2 * half) * ratio);
    stamp.setDevicePixelRatio(ratio);
    stamp.fill(Qt::transparent);
    QPainter own(&stamp);
    own.setRenderHint(QPainter::Antialiasing);
    const QPointF centre(half, half);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 170), 4), QPen(colour, 2, style)}) {
      own.setPen(pen);
      own.drawEllipse(centre, radius, radius);
    }
    own.setPen(round_pen(colour, 2.5));
    own.drawPoint(centre);
    own.end();
    QPixmapCache::insert(key, stamp);
  }
  painter.drawPixmap(at - QPointF(half, half), stamp);
}

void paint_pull(QPainter& painter, QPointF from, QPointF to) {
  painter.setPen(round_pen(Qt::white, 4.5));
  painter.drawLine(from, to);
  painter.setPen(round_pen(kAlarm, 2.5));
  painter.drawLine(from, to);
  paint_target(painter, to, Qt::white, 5, Qt::DotLine);
}

void paint_spot(QPainter& painter, QPointF at) {
  const QPolygonF diamond(
      {at + QPointF(0, -5), at + QPointF(5, 0), at + QPointF(0, 5), at + QPointF(-5, 0)});
  for (const QPen& pen : {round_pen(QColor(0, 0, 0, 170), 3.5), round_pen(kSpotColour, 1.5)}) {
    painter.setPen(pen);
    painter.drawPolygon(diamond);
  }
}

}  // namespace

void paint_pairs(QPainter& painter, const QTransform& view, const PairEditor& editor, Side side) {
  painter.setBrush(Qt::NoBrush);
  for (const PairEditor::Half& spot : editor.spots_on(side))
    paint_spot(painter, view.map(spot.point));
  const std::vector<PointPair>& pairs = editor.pairs();
  for (int i = 0; i < std::ssize(pairs); ++i) {
    const std::optional<QPointF> point = editor.point_on(side, i);
    if (!point) continue;
    const PairCheck check = editor.check(i);
    const bool is_selected = editor.selection().contains(i);
    const QPointF at = view.map(*point);
    QColor colour = pairs[i].enabled ? kPairColour : QColor(Qt::lightGray);
    QString label = QString::number(i + 1);
    if (check.is_suspect) {
      colour = kAlarm;
      if (check.error_m)
        label = PairEditor::tr("%1: %L2 m off").arg(label).arg(*check.error_m, 0, 'f', 1);
      if (side == Side::floor && check.expected)
        paint_pull(painter, at, view.map(point_of(*check.expected)));
    }
    if (is_selected) paint_target(painter, at, Qt::white, 11);
    paint_target(painter, at, colour, 6, pairs[i].enabled ? Qt::SolidLine : Qt::DotLine);
    // The number goes on whichever side has room.
    const bool to_the_left =
        at.x() + painter.fontMetrics().horizontalAdvance(label) + 20 > painter.window().right();
    const bool below = at.y() < 30;
    const double aside = is_selected ? 9 : 6;
    paint_tag(
        painter, at + QPointF(to_the_left ? -aside : aside, below ? aside : -aside), label, colour,
        (to_the_left ? Qt::AlignRight : Qt::AlignLeft) | (below ? Qt::AlignTop : Qt::AlignBottom));
  }
  if (const auto& half = editor.half()) {
    if (half->side == side) {
      paint_target(painter, view.map(half->point), Qt::white, 8);
      paint_tag(painter, view.map(half->point) + QPointF(8, -8), QString::number(pairs.size() + 1),
                kAccent);
    } else if (const std::optional<QPointF> twin = editor.twin_of(half->point, half->side, side)) {
      paint_twin(painter, view.map(*twin));
    }
  }
}

bool has_many_strays(const Diagnosis& diagnosis) {
  return diagnosis.stray_share > 0.1;
}

void paint_planes_and_strays(QPainter& painter, const QTransform& view, const PairEditor& editor) {
  if (editor.camera() == nullptr) return;
  const Calibration& calibration = editor.camera()->calibration;
  const std::vector<PlanePairs> planes = pairs_by_plane(calibration.pairs);
  for (int i = 0; i < std::ssize(planes); ++i) {
    const auto drawn = calibration.outlines.find(planes[i].name);
    if (planes.size() == 1 && drawn == calibration.outlines.end()) break;
    const QPolygonF outline = view.map(
        polygon_of(drawn == calibration.outlines.end() ? hull_of(planes[i].pairs) : drawn->second));
    const QColor colour = colour_of(PersonId{i + 1});
    painter.setPen(round_pen(colour, 2, Qt::DashLine));
    painter.setBrush(with_alpha(colour, 0.15));
    painter.drawPolygon(outline);
    paint_tag(painter, outline.boundingRect().center(), text_of(format_planes({planes[i].name})),
              colour, Qt::AlignCenter);
  }
  if (!has_many_strays(editor.diagnosis())) return;
  painter.setPen(round_pen(kCaution, 4));
  painter.drawPoints(view.map(polygon_of(editor.diagnosis().stray_feet)));
}

void paint_relief(QPainter& painter, const QTransform& view, const Relief& relief) {
  constexpr QColor kNearer(0xFF, 0x7A, 0x1A);
  constexpr QColor kFurther(0x2B, 0x7B, 0xFF);
  // Less than this is hardly worth a tint.
  constexpr double kLeastFullM = 0.3;
  const double full_m = std::max(kLeastFullM, 0.7 * relief.largest_departure_m());
  painter.save();
  // Smoothed edges would show as a mesh between the cells.
  painter.setRenderHint(QPainter::Antialiasing, false);
  for (const auto& [area, departure_m] : relief.cells) {
    painter.fillRect(view.mapRect(rect_of(area)),
                     with_alpha(departure_m > 0 ? kNearer : kFurther,
                                0.55 * std::min(1.0, std::abs(departure_m) / full_m)));
  }
  painter.restore();
  if (!relief.wanted_pair) return;
  const QPointF at = view.map(point_of(*relief.wanted_pair));
  paint_target(painter, at, Qt::white, 13, Qt::DashLine);
  const bool is_left = at.x() < painter.window().center().x();
  paint_tag(painter, at + QPointF(is_left ? 17 : -17, 0),
            PairEditor::tr("Best place for another pair"), Qt::white,
            (is_left ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
}

void paint_snap(QPainter& painter, QPointF at) {
  paint_target(painter, at, kSpotColour, 10);
}

void paint_twin(QPainter& painter, QPointF at) {
  for (const QPen& pen : {round_pen(Qt::white, 4), round_pen(QColor(0xE0, 0x1E, 0xC8), 2)}) {
    painter.setPen(pen);
    for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
      painter.drawLine(at + 4 * arm, at + 12 * arm);
  }
}

}  // namespace floortrace::ui
