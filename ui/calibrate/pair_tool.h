#pragma once

#include "ui/calibrate/pair_editor.h"
#include "ui/views/canvas.h"

namespace floortrace::ui {

// Places, drags, nudges and deletes one side's points. A click snaps to another camera's.
class PairTool : public Tool {
 public:
  PairTool(PairEditor& editor, Side side) : editor_(editor), side_(side) {}

  bool press(Canvas& canvas, QPointF point) override;
  void drag(Canvas& canvas, QPointF point) override;
  void release(Canvas& /*canvas*/) override { editor_.finish_drag(); }
  void click(Canvas& canvas, QPointF point) override;
  bool key(Canvas& canvas, const QKeyEvent& event) override;
  void paint(const Canvas& canvas, QPainter& painter) const override;
  Qt::CursorShape cursor(const Canvas& canvas, QPointF point) const override;

 private:
  std::optional<int> pair_near(const Canvas& canvas, QPointF point) const;
  PairEditor::Half snapped(const Canvas& canvas, QPointF point) const;
  void nudge(const Canvas& canvas, int pair, QPointF screen_step);

  PairEditor& editor_;
  Side side_;
  std::optional<int> held_;
  QPointF pressed_at_;
  QPointF grip_;  // From the cursor to the point, so that it does not jump when taken.
  bool has_moved_ = false;
  int gesture_ = 0;
  std::optional<int> nudged_;
};

}  // namespace floortrace::ui
