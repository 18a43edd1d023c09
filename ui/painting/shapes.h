#pragma once

#include <QPainter>
#include <QTransform>

// Painters work in the widget's own pixels, so that lines and text keep their size at any zoom.
// `view` maps a picture's pixels, or the floor's metres, to those.
namespace floortrace::ui {

// The view that shows all of `world`, centred in `target`. On the floor, y runs up.
QTransform view_fitting(const QRectF& world, const QRectF& target, bool y_runs_up);

// Text on a rounded patch. `alignment` says which side or corner of the patch lies at `anchor`.
QRectF paint_tag(QPainter& painter, QPointF anchor, const QString& text, const QColor& colour,
                 Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignBottom);

// Where `paint_tag` would paint.
QRectF tag_patch(const QFont& font, QPointF anchor, const QString& text, Qt::Alignment alignment);

// A camera's name, or the like, on a dark patch that reads over any picture.
void paint_caption(QPainter& painter, QPointF top_left, const QString& text);

// With the painter's pen.
void paint_arrow(QPainter& painter, const QLineF& arrow, double head_px);

QByteArray png_of(const QImage& image);

QPen round_pen(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine,
               Qt::PenJoinStyle join = Qt::RoundJoin);

}  // namespace floortrace::ui
