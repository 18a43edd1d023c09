#pragma once

#include <QCoreApplication>

#include "ui/teach/marking.h"
#include "ui/views/camera_view.h"

namespace floortrace::ui {

// Adds, fits and removes the boxes of the frame that is being marked.
class MarkTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::MarkTool)

 public:
  MarkTool(Marking& marking, const CameraView& view) : marking_(marking), view_(view) {}

  bool press(Canvas& canvas, QPointF point) override;
  void drag(Canvas& canvas, QPointF point) override;
  void release(Canvas& canvas) override;
  void menu(Canvas& canvas, QPointF point) override;
  bool key(Canvas& canvas, const QKeyEvent& event) override;
  void paint(const Canvas& canvas, QPainter& painter) const override;

 private:
  struct Grip {
    std::size_t box = 0;
    QPointF opposite_corner;
  };

  // Null until the view shows the frame, so that nothing is marked on another's picture.
  const MarkedFrame* shown() const;
  // The smallest that holds the point.
  std::optional<std::size_t> box_at(QPointF point) const;
  std::optional<Grip> grip_at(QPointF point) const;
  std::optional<std::size_t> selected() const;
  // In place of the box at that place in the list, or else as a new one.
  void put(const QRectF& box, std::optional<std::size_t> place, int gesture = 0);
  void add_usual_box(QPointF centre);
  void remove(std::optional<std::size_t> place);
  void nudge(QPointF by, bool resizes);

  Marking& marking_;
  const CameraView& view_;
  QPointF pressed_at_;
  std::optional<Grip> held_;
  std::optional<QRectF> dragged_;
  std::optional<Box> selected_;
  int nudging_ = 0;  // The gesture of the selected box's nudges.
};

}  // namespace floortrace::ui
