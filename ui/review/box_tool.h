#pragma once

#include "ui/review/overlay.h"

namespace floortrace::ui {

// In a camera's picture: drags the selected person's box by its middle or its sides, and draws new
// ones. All else is the overlay's.
class BoxTool : public Overlay {
 public:
  BoxTool(Corrector& corrector, CameraView& view);

  bool press(Canvas& canvas, QPointF point) override;
  void drag(Canvas& canvas, QPointF point) override;
  void release(Canvas& canvas) override;
  void paint(const Canvas& canvas, QPainter& painter) const override;
  Qt::CursorShape cursor(const Canvas& canvas, QPointF point) const override;

 private:
  std::optional<QRectF> selected_box() const;
  // The sides that a drag from there would move: all four from inside the box, none from outside.
  Qt::Edges edges_at(QPointF point) const;

  Corrector& corrector_;
  CameraView& view_;
  int frame_ = 0;
  QPointF pressed_at_;
  QRectF at_press_;
  Qt::Edges held_;
  std::optional<QRectF> dragged_;
};

}  // namespace floortrace::ui
