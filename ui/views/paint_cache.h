#pragma once

#include <QPainter>
#include <QPixmap>
#include <QWidget>

namespace floortrace::ui {

// A layer that fills a widget, painted again only when it is cleared or the view moves.
class PaintCache {
 public:
  void clear() { picture_ = {}; }

  // `afresh` takes a painter. A `frame` that is not the whole widget, such as a loupe's, is not
  // kept.
  template <typename Paint>
  void paint(const QWidget& widget, QPainter& painter, const QTransform& view, const QRectF& frame,
             Paint afresh) {
    if (frame != widget.rect()) {
      afresh(painter);
      return;
    }
    const QSize pixels = widget.size() * widget.devicePixelRatioF();
    if (picture_.size() != pixels || view_ != view) {
      picture_ = QPixmap(pixels);
      picture_.setDevicePixelRatio(widget.devicePixelRatioF());
      picture_.fill(Qt::transparent);
      view_ = view;
      QPainter own(&picture_);
      own.setRenderHints(painter.renderHints());
      own.setFont(widget.font());
      afresh(own);
    }
    painter.drawPixmap(0, 0, picture_);
  }

 private:
  QPixmap picture_;
  QTransform view_;
};

}  // namespace floortrace::ui
