#include "ui/calibrate/pair_tool.h"

#include <QGuiApplication>
#include <QKeyEvent>

#include "ui/calibrate/pair_painting.h"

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
  if (editor_.awaits(side_)) return std::nullopt;
  std::optional<int> nearest;
  double least = kReachPx;
  for (int i = 0; i < std::ssize(editor_.pairs()); ++i) {
    const std::optional<QPointF> own = editor_.point_on(side_, i);
    const double apart = own ? canvas.pixels_between(point, *own) : kReachPx;
    if (apart < least) std::tie(least, nearest) = std::pair(apart, i);
  }
  return nearest;
}

PairEditor::Half PairTool::snapped(const Canvas& canvas, QPointF point) const {
  PairEditor::Half nearest{side_, point};
  double least = kReachPx;
  for (const PairEditor::Half& spot : editor_.spots_on(side_)) {
    const double apart = canvas.pixels_between(point, spot.point);
    if (apart < least) std::tie(least, nearest) = std::pair(apart, spot);
  }
  return nearest;
}

bool PairTool::press(Canvas& canvas, QPointF point) {
  const std::optional<int> pair = pair_near(canvas, point);
  if (!pair) return false;
  std::set<int> chosen;
  if (QGuiApplication::keyboardModifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier))
    chosen = editor_.selection();
  if (!chosen.insert(*pair).second) chosen.erase(*pair);
  editor_.select(chosen);
  held_ = chosen == std::set{*pair} ? pair : std::nullopt;
  pressed_at_ = point;
  grip_ = editor_.point_on(side_, *pair).value() - point;
  has_moved_ = false;
  gesture_ = editor_.new_drag();
  nudged_.reset();
  return true;
}

void PairTool::drag(Canvas& canvas, QPointF point) {
  has_moved_ = has_moved_ || canvas.pixels_between(point, pressed_at_) > kTremorPx;
  if (held_ && held_ == editor_.selected() && has_moved_)
    editor_.move(*held_, side_, point + grip_, gesture_);
}

void PairTool::click(Canvas& canvas, QPointF point) {
  editor_.place(snapped(canvas, point));
}

void PairTool::paint(const Canvas& canvas, QPainter& painter) const {
  const std::optional<QPointF> cursor = canvas.cursor_point();
  if (!cursor) return;
  if (const PairEditor::Half click = snapped(canvas, *cursor); click.spot)
    paint_snap(painter, canvas.view().map(click.point));
}

void PairTool::nudge(const Canvas& canvas, int pair, QPointF screen_step) {
  const std::optional<QPointF> point = editor_.point_on(side_, pair);
  if (!point) return;
  if (std::exchange(nudged_, pair) != pair) gesture_ = editor_.new_gesture();
  const QPointF on_screen = canvas.view().map(*point);
  editor_.move(pair, side_, canvas.view().inverted().map(on_screen + screen_step), gesture_);
}

bool PairTool::key(Canvas& canvas, const QKeyEvent& event) {
  const std::optional<int> pair = editor_.selected();
  const auto count = static_cast<int>(editor_.pairs().size());
  const QPointF direction = direction_of(event.key());
  if (count > 0 && (event.key() == Qt::Key_PageDown || event.key() == Qt::Key_PageUp)) {
    editor_.select(
        {pair ? (*pair + (event.key() == Qt::Key_PageDown ? 1 : count - 1)) % count : 0});
  } else if (event.matches(QKeySequence::SelectAll)) {
    editor_.select_all();
  } else if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
    // For those without a mouse: a point in the middle of the view, to be nudged into place.
    click(canvas, canvas.view().inverted().map(QRectF(canvas.rect()).center()));
  } else if (pair && !direction.isNull()) {
    nudge(canvas, *pair, direction * (event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 0.5));
  } else if (event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace) {
    editor_.remove_selected();
  } else {
    return false;
  }
  return true;
}

Qt::CursorShape PairTool::cursor(const Canvas& canvas, QPointF point) const {
  return pair_near(canvas, point) ? Qt::SizeAllCursor : Qt::CrossCursor;
}

}  // namespace floortrace::ui
