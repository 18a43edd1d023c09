#pragma once

#include <QPolygonF>
#include <functional>

#include "ui/views/canvas.h"

namespace floortrace::ui {

// Collects corners click by click. Enter, a double click or a click on the first corner closes the
// outline; Backspace takes a corner back.
class OutlineTool : public Tool {
 public:
  using Done = std::function<void(const QPolygonF&)>;

  // With `corner_count`, it is done at that many, as when measuring a line.
  explicit OutlineTool(Done done, int corner_count = 0)
      : done_(std::move(done)), corner_count_(corner_count) {}

  void reset() { corners_.clear(); }

  void click(Canvas& canvas, QPointF point) override;
  void double_click(Canvas& canvas, QPointF point) override;
  bool key(Canvas& canvas, const QKeyEvent& event) override;
  void paint(const Canvas& canvas, QPainter& painter) const override;

 private:
  void finish();

  Done done_;
  int corner_count_;
  QPolygonF corners_;
};

}  // namespace floortrace::ui
