#include "ui/painting/shapes.h"

#include <QBuffer>

#include "ui/painting/colours.h"

namespace floortrace::ui {

QTransform view_fitting(const QRectF& world, const QRectF& target, bool y_runs_up) {
  if (world.isEmpty() || target.isEmpty()) return {};
  const double scale = std::min(target.width() / world.width(), target.height() / world.height());
  return QTransform::fromTranslate(target.center().x(), target.center().y())
      .scale(scale, y_runs_up ? -scale : scale)
      .translate(-world.center().x(), -world.center().y());
}

QRectF tag_patch(const QFont& font, QPointF anchor, const QString& text, Qt::Alignment alignment) {
  const QFontMetricsF metrics(font);
  const double height = metrics.height();
  QRectF patch(anchor, QSizeF(std::max(height, metrics.horizontalAdvance(text) + 8), height));
  if (alignment.testFlag(Qt::AlignHCenter)) patch.translate(-patch.width() / 2, 0);
  if (alignment.testFlag(Qt::AlignRight)) patch.translate(-patch.width(), 0);
  if (alignment.testFlag(Qt::AlignVCenter)) patch.translate(0, -height / 2);
  if (alignment.testFlag(Qt::AlignBottom)) patch.translate(0, -height);
  return patch;
}

QRectF paint_tag(QPainter& painter, QPointF anchor, const QString& text, const QColor& colour,
                 Qt::Alignment alignment) {
  const QRectF patch = tag_patch(painter.font(), anchor, text, alignment);
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawRoundedRect(patch, 3, 3);
  painter.setPen(ink_on(colour));
  painter.drawText(patch, Qt::AlignCenter, text);
  painter.setBrush(Qt::NoBrush);
  return patch;
}

void paint_caption(QPainter& painter, QPointF top_left, const QString& text) {
  paint_tag(painter, top_left + QPointF(5, 5), text, QColor(0, 0, 0, 170),
            Qt::AlignLeft | Qt::AlignTop);
}

void paint_arrow(QPainter& painter, const QLineF& arrow, double head_px) {
  if (arrow.length() < 1) return;
  const QPointF along = QPointF(arrow.dx(), arrow.dy()) / arrow.length() * head_px;
  const QPointF across = 0.7 * QPointF(along.y(), -along.x());
  painter.drawLine(arrow);
  painter.drawPolyline(
      QPolygonF({arrow.p2() - along - across, arrow.p2(), arrow.p2() - along + across}));
}

QByteArray png_of(const QImage& image) {
  QBuffer png;
  image.save(&png, "PNG");
  return png.data();
}

QPen round_pen(const QColor& colour, double width, Qt::PenStyle style, Qt::PenJoinStyle join) {
  return {colour, width, style, Qt::RoundCap, join};
}

}  // namespace floortrace::ui
