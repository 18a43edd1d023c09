#include "ui/views/outline_tool.h"

#include <QKeyEvent>

#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

constexpr double kSnapPx = 8;

}  // namespace

void OutlineTool::finish() {
  if (corners_.size() >= (corner_count_ > 0 ? corner_count_ : 3))
    done_(std::exchange(corners_, {}));
}

void OutlineTool::click(Canvas& canvas, QPointF point) {
  const bool closes =
      !corners_.isEmpty() && canvas.pixels_between(point, corners_.front()) < kSnapPx;
  if (!closes) corners_ << point;
  if (closes || corners_.size() == corner_count_) finish();
}

void OutlineTool::double_click(Canvas& /*canvas*/, QPointF /*point*/) {
  finish();
}

bool OutlineTool::key(Canvas& /*canvas*/, const QKeyEvent& event) {
  if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
    finish();
  } else if (event.key() == Qt::Key_Backspace && !corners_.isEmpty()) {
    corners_.removeLast();
  } else {
    return false;
  }
  return true;
}

void OutlineTool::paint(const Canvas& canvas, QPainter& painter) const {
  QPolygonF line = corners_;
  if (const std::optional<QPointF> cursor = canvas.cursor_point()) line << *cursor;
  line = canvas.view().map(line);
  painter.setPen(round_pen(Qt::white, 4));
  painter.drawPolygon(line);
  painter.setPen(round_pen(kAccent, 2));
  painter.setBrush(with_alpha(kAccent, 0.2));
  painter.drawPolygon(line);
  painter.setBrush(Qt::white);
  for (const QPointF corner : corners_) painter.drawEllipse(canvas.view().map(corner), 4, 4);
  painter.setBrush(Qt::NoBrush);
}

}  // namespace floortrace::ui
