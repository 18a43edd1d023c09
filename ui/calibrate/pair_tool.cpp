#include "ui/calibrate/pair_tool.h"

#include <QKeyEvent>

namespace floortrace::ui {
namespace {

constexpr double kReachPx = 9;
// A click that selects must not move the point by the hand's tremor.
constexpr double kTremorPx = 2;

QPointF direction_of(int key) {
  if (key == Qt::Key_Left || key == Qt::Key_Right) return {key == Qt::Key_Left ? -1.0 : 1.0, 0};
  if (key == Qt::Key_Up || key == Qt::Key_Down) return {0, key == Qt::Key_Up ? -1.0 : 1.0};
  return {};
}

}  // namespace

std::optional<int> PairTool::pair_near(const Canvas& canvas, QPointF point) const {
  // While the other half waits, a click beside an old point is still meant for the new one.
  if (const auto& half = editor_.half(); half && half->side != side_) return std::nullopt;
  std::optional<int> nearest;
  double least = kReachPx;
  for (int i = 0; i < std::ssize(editor_.pairs()); ++i) {
    const double apart = canvas.pixels_between(point, point_on(side_, editor_.pairs()[i]));
    if (apart < least) std::tie(least, nearest) = std::pair(apart, i);
  }
  return nearest;
}

bool PairTool::press(Canvas& canvas, QPointF point) {
  const std::optional<int> pair = pair_near(canvas, point);
  if (!pair) return false;
  editor_.select(pair);
  pressed_at_ = point;
  grip_ = point_on(side_, editor_.pairs()[*pair]) - point;
  has_moved_ = false;
  gesture_ = editor_.new_gesture();
  nudged_.reset();
  return true;
}

void PairTool::drag(Canvas& canvas, QPointF point) {
  has_moved_ = has_moved_ || canvas.pixels_between(point, pressed_at_) > kTremorPx;
  if (const std::optional<int> pair = editor_.selected(); pair && has_moved_)
    editor_.move(*pair, side_, point + grip_, gesture_);
}

void PairTool::click(Canvas& /*canvas*/, QPointF point) {
  editor_.place(side_, point);
}

void PairTool::nudge(const Canvas& canvas, int pair, QPointF screen_step) {
  if (std::exchange(nudged_, pair) != pair) gesture_ = editor_.new_gesture();
  const QPointF on_screen = canvas.view().map(point_on(side_, editor_.pairs()[pair]));
  editor_.move(pair, side_, canvas.view().inverted().map(on_screen + screen_step), gesture_);
}

bool PairTool::key(Canvas& canvas, const QKeyEvent& event) {
  const std::optional<int> pair = editor_.selected();
  const auto count = static_cast<int>(editor_.pairs().size());
  const QPointF direction = direction_of(event.key());
  if (count > 0 && (event.key() == Qt::Key_PageDown || event.key() == Qt::Key_PageUp)) {
    editor_.select(pair ? (*pair + (event.key() == Qt::Key_PageDown ? 1 : count - 1)) % count : 0);
  } else if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
    // For those without a mouse: a point in the middle of the view, to be nudged into place.
    editor_.place(side_, canvas.view().inverted().map(QRectF(canvas.rect()).center()));
  } else if (pair && !direction.isNull()) {
    nudge(canvas, *pair, direction * (event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 0.5));
  } else if (pair && (event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace)) {
    editor_.remove(*pair);
  } else {
    return false;
  }
  return true;
}

Qt::CursorShape PairTool::cursor(const Canvas& canvas, QPointF point) const {
  return pair_near(canvas, point) ? Qt::SizeAllCursor : Qt::CrossCursor;
}

}  // namespace floortrace::ui
