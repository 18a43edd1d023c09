#include "ui/painting/gauges.h"

#include <QCoreApplication>

#include "core/analysis/kinds.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

constexpr double kArrowPx = 20;

// In the surface's own coordinates. Empty where the shape is not to be seen. A line runs so that
// its forward side is on its left, as it looks on the screen.
QPolygonF outline_on(const Surface& surface, const Gauge& gauge) {
  if (!surface.camera) return polygon_of(gauge.corners);
  if (surface.camera == gauge.camera) return polygon_of(gauge.pixels);
  const std::vector<FloorPoint>& corners = gauge.corners;
  if (surface.fit == nullptr || corners.empty()) return {};
  // A lens bends a straight line, and a part of it may be out of sight.
  constexpr int kSteps = 16;
  const QRectF picture = rect_of(surface.fit->size());
  const QRectF near =
      picture.adjusted(-picture.width(), -picture.height(), picture.width(), picture.height());
  QPolygonF outline;
  for (std::size_t side = 0; side < (gauge.is_line() ? 1 : corners.size()); ++side) {
    const QLineF whole(point_of(corners[side]), point_of(corners[(side + 1) % corners.size()]));
    for (int step = 0; step <= kSteps; ++step) {
      const std::optional<Pixel> pixel =
          surface.fit->image_from_floor(from_point<FloorPoint>(whole.pointAt(1.0 * step / kSteps)));
      if (pixel && near.contains(point_of(*pixel))) outline << point_of(*pixel);
    }
  }
  if (outline.size() < 2 || !outline.boundingRect().adjusted(-1, -1, 1, 1).intersects(picture))
    return {};
  if (surface.fit->jacobian(from_point<Pixel>(outline[outline.size() / 2]))
          .value_or(FloorJacobian())
          .is_mirror_image())
    std::ranges::reverse(outline);
  return outline;
}

QRectF room_of(const QPainter& painter) {
  return painter.hasClipping() ? painter.clipBoundingRect() : painter.window();
}

// From that place on the line towards its forward side, on the screen.
QLineF forward_arrow_of(const QPolygonF& line, QPointF from) {
  const QLineF whole(line.front(), line.back());
  return {from, from + kArrowPx * QPointF(whole.dy(), -whole.dx()) / std::max(1.0, whole.length())};
}

QPointF middle_of_line(const QPolygonF& line) {
  return line.size() == 2 ? (line.front() + line.back()) / 2 : line[line.size() / 2];
}

// Just beyond the lower end, since people stand above their feet. It stays inside `room`.
QPointF clear_end_of(const QPolygonF& line, const QRectF& room) {
  QLineF downwards(line.front(), line.back());
  if (downwards.dy() < 0) downwards = {line.back(), line.front()};
  const QRectF inner = room.adjusted(kArrowPx, kArrowPx, -kArrowPx, -kArrowPx);
  const double length = std::max(1.0, downwards.length());
  for (int along = qRound(length + kArrowPx); along > 0; along -= 4) {
    if (const QPointF place = downwards.pointAt(along / length); inner.contains(place))
      return place;
  }
  return middle_of_line(line);
}

// Places tags clear of each other, and inside the picture.
class Tagger {
 public:
  explicit Tagger(QPainter& painter) : painter_(painter), room_(room_of(painter)) {}

  // The tag lies beyond the end of `from`.
  void paint(const QLineF& from, const QString& text, const QColor& colour) {
    if (!room_.contains(from.p1())) return;
    QRectF patch = tag_patch(painter_.font(), {}, text, Qt::AlignCenter);
    const QPointF along = QPointF(from.dx(), from.dy()) / std::max(1.0, from.length());
    const double reach =
        std::min(patch.width() / std::abs(along.x()), patch.height() / std::abs(along.y())) / 2;
    patch.moveCenter(from.p2() + (3 + std::min(reach, patch.width())) * along);
    patch.moveLeft(std::max(room_.left(), std::min(patch.left(), room_.right() - patch.width())));
    patch.moveTop(std::max(room_.top(), std::min(patch.top(), room_.bottom() - patch.height())));
    while (
        std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(patch); }))
      patch.translate(0, along.y() > 0 ? 4 : -4);
    taken_.push_back(paint_tag(painter_, patch.center(), text, colour, Qt::AlignCenter));
  }

 private:
  QPainter& painter_;
  QRectF room_;
  std::vector<QRectF> taken_;
};

// A zone has no arrow.
void paint_outline(QPainter& painter, const QPolygonF& outline, const std::optional<QLineF>& arrow,
                   const QColor& colour, double width, bool has_both_arrows) {
  for (const QPen& pen : {round_pen(QColor(255, 255, 255, 210), 5), round_pen(colour, width)}) {
    painter.setPen(pen);
    painter.setBrush(with_alpha(colour, 0.07));
    if (!arrow) {
      painter.drawPolygon(outline);
      continue;
    }
    painter.drawPolyline(outline);
    paint_arrow(painter, *arrow, 7);
    if (has_both_arrows) paint_arrow(painter, {arrow->p1(), 2 * arrow->p1() - arrow->p2()}, 7);
  }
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

QString direction_name(const Gauge& line, bool is_forward) {
  const std::string& own = is_forward ? line.forward_name : line.back_name;
  if (!own.empty()) return text_of(own);
  return is_forward ? QCoreApplication::translate("Gauge", "forward")
                    : QCoreApplication::translate("Gauge", "back");
}

QString kind_name(std::string_view kind) {
  if (kind == kWalker) return QCoreApplication::translate("Gauge", "walker");
  return kind == kCyclist ? QCoreApplication::translate("Gauge", "cyclist") : text_of(kind);
}

QPolygonF drawn_corners(const Gauge& gauge) {
  return gauge.camera ? polygon_of(gauge.pixels) : polygon_of(gauge.corners);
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

void paint_gauges(QPainter& painter, const QTransform& view, const std::vector<Gauge>& gauges,
                  const Surface& surface, const GaugeStyle& style) {
  const auto arrow_of = [&](const QPolygonF& line) {
    return forward_arrow_of(
        line, style.keeps_line_clear ? clear_end_of(line, room_of(painter)) : middle_of_line(line));
  };
  std::map<std::size_t, QPolygonF> outlines;
  for (std::size_t i = 0; i < gauges.size(); ++i) {
    const QPolygonF outline = view.map(outline_on(surface, gauges[i]));
    if (outline.isEmpty() || style.only.value_or(i) != i) continue;
    outlines[i] = outline;
    paint_outline(painter, outline,
                  gauges[i].is_line() ? std::optional(arrow_of(outline)) : std::nullopt,
                  colour_of_gauge(i), style.selected == i ? 3 : 2.2, style.has_names);
    if (style.selected != i || surface.camera != gauges[i].camera) continue;
    painter.setPen(QPen(colour_of_gauge(i), 2));
    painter.setBrush(Qt::white);
    for (const QPointF corner : outline) painter.drawEllipse(corner, 4.5, 4.5);
  }
  painter.setBrush(Qt::NoBrush);
  if (!style.has_names) return;
  Tagger tagger(painter);
  const QFontMetrics metrics = painter.fontMetrics();
  for (const auto& [i, outline] : outlines) {
    const QPointF highest = std::ranges::min(outline, {}, &QPointF::y);
    if (!style.keeps_line_clear)
      tagger.paint({highest, highest - QPointF(0, 4)}, short_name(gauges[i], metrics),
                   colour_of_gauge(i));
    if (!gauges[i].is_line()) continue;
    const QLineF arrow = arrow_of(outline);
    for (const bool is_forward : {true, false})
      tagger.paint(
          is_forward ? arrow : QLineF(arrow.p1(), 2 * arrow.p1() - arrow.p2()),
          style.prefixes.at(is_forward ? 0 : 1) +
              metrics.elidedText(direction_name(gauges[i], is_forward), Qt::ElideRight, 120),
          mixed(colour_of_gauge(i), Qt::white, 0.8));
  }
}

}  // namespace floortrace::ui
