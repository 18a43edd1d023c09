#include "ui/teach/mark_tool.h"

#include <QKeyEvent>

#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

constexpr double kGripPx = 5;

void paint_outline(QPainter& painter, const QRectF& box, const QColor& colour, Qt::PenStyle style) {
  for (const QPen& pen :
       {round_pen(with_alpha(Qt::black, 0.6), 3.5), round_pen(colour, 1.8, style)}) {
    painter.setPen(pen);
    painter.drawRect(box);
  }
}

}  // namespace

const MarkedFrame* MarkTool::shown() const {
  const MarkedFrame* marked = marking_.current();
  return marked != nullptr && view_.shown_frame() == marked->frame ? marked : nullptr;
}

std::optional<std::size_t> MarkTool::box_at(QPointF point) const {
  const std::vector<Box>& people = shown()->people;
  std::optional<std::size_t> smallest;
  for (std::size_t i = 0; i < people.size(); ++i) {
    if (rect_of(people[i]).contains(point) &&
        (!smallest || people[i].area() < people[*smallest].area()))
      smallest = i;
  }
  return smallest;
}

std::optional<MarkTool::Grip> MarkTool::grip_at(QPointF point) const {
  for (std::size_t i = 0; i < shown()->people.size(); ++i) {
    const QRectF box = rect_of(shown()->people[i]);
    for (const QPointF corner :
         {box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()}) {
      if (view_.pixels_between(corner, point) <= kGripPx) return Grip{i, 2 * box.center() - corner};
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> MarkTool::selected() const {
  const std::vector<Box>& people = shown()->people;
  const auto found = std::ranges::find(people, selected_.value_or(Box()));
  return found == people.end() ? std::nullopt : std::optional<std::size_t>(found - people.begin());
}

void MarkTool::put(const QRectF& box, std::optional<std::size_t> place, int gesture) {
  const Box inside =
      clipped({box.left(), box.top(), box.width(), box.height()}, marking_.camera()->size);
  if (std::min(inside.width, inside.height) < kLeastMarkPx) return;
  std::vector<Box> people = shown()->people;
  (place ? people[*place] : people.emplace_back()) = inside;
  selected_ = inside;
  nudging_ = gesture;
  marking_.set_people(place ? tr("Fit a mark") : tr("Add a mark"), std::move(people), gesture);
}

// As large as the nearest of the camera's marks, in any frame, that the picture's edge does not
// cut.
void MarkTool::add_usual_box(QPointF centre) {
  const PictureSize picture = marking_.camera()->size;
  Box usual = Box::around({-HUGE_VAL, 0}, picture.height / 12.0, picture.height / 5.0);
  const Pixel place{centre.x(), centre.y()};
  for (const MarkedFrame& marked : marking_.frames()) {
    for (const Box& box : marked.people) {
      if (!cut_sides(box, picture).any() &&
          distance(box.centre(), place) < distance(usual.centre(), place))
        usual = box;
    }
  }
  put(rect_of(Box::around(place, usual.width, usual.height)), {});
}

void MarkTool::remove(std::optional<std::size_t> place) {
  if (!place) return;
  std::vector<Box> people = shown()->people;
  people.erase(people.begin() + static_cast<std::ptrdiff_t>(*place));
  marking_.set_people(tr("Remove a mark"), std::move(people));
}

void MarkTool::nudge(QPointF by, bool resizes) {
  const std::optional<std::size_t> place = selected();
  if (!place) return;
  constexpr double kStepShare = 0.05;
  const QRectF box = rect_of(shown()->people[*place]);
  by *= kStepShare * box.height();
  put(resizes ? box.adjusted(-by.x() / 2, by.y() / 2, by.x() / 2, -by.y() / 2) : box.translated(by),
      place, nudging_ == 0 ? marking_.document().new_gesture() : nudging_);
}

bool MarkTool::press(Canvas& /*canvas*/, QPointF point) {
  if (shown() == nullptr) return false;
  pressed_at_ = point;
  held_ = grip_at(point);
  return true;
}

void MarkTool::drag(Canvas& canvas, QPointF point) {
  if (dragged_ || canvas.pixels_between(point, pressed_at_) >= kGripPx)
    dragged_ = QRectF(held_ ? held_->opposite_corner : pressed_at_, point).normalized();
}

void MarkTool::release(Canvas& /*canvas*/) {
  const std::optional<QRectF> box = std::exchange(dragged_, {});
  // A key may have changed the frame or its boxes meanwhile.
  if (shown() == nullptr) return;
  if (!box) {
    remove(box_at(pressed_at_));
  } else if (const std::optional<Grip> grip = grip_at(pressed_at_)) {
    put(*box, grip->box);
  } else {
    put(*box, {});
  }
}

void MarkTool::menu(Canvas& /*canvas*/, QPointF point) {
  if (shown() != nullptr) add_usual_box(point);
}

bool MarkTool::key(Canvas& canvas, const QKeyEvent& event) {
  const int key = event.key();
  if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
    marking_.go_to_place(marking_.current_place() + (key == Qt::Key_PageDown ? 1 : -1));
    return true;
  }
  if (shown() == nullptr) return false;
  const std::vector<Box>& people = shown()->people;
  const std::map<int, QPointF> arrows{{Qt::Key_Left, {-1, 0}},
                                      {Qt::Key_Right, {1, 0}},
                                      {Qt::Key_Up, {0, -1}},
                                      {Qt::Key_Down, {0, 1}}};
  if (key == Qt::Key_Return || key == Qt::Key_Enter) {
    // A key that is held down must not confirm frames that nobody has looked at.
    if (!event.isAutoRepeat()) marking_.finish_frame();
  } else if (key == Qt::Key_B) {
    add_usual_box(canvas.cursor_point().value_or(
        canvas.view().inverted().map(QRectF(canvas.rect()).center())));
  } else if (key == Qt::Key_Space && !people.empty()) {
    selected_ = people[(selected().value_or(people.size() - 1) + 1) % people.size()];
    nudging_ = 0;
  } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
    remove(selected());
  } else if (arrows.contains(key)) {
    nudge(arrows.at(key), event.modifiers().testFlag(Qt::ShiftModifier));
  } else {
    return false;
  }
  return true;
}

void MarkTool::paint(const Canvas& canvas, QPainter& painter) const {
  const MarkedFrame* marked = shown();
  if (marked == nullptr) return;
  const auto on_screen = [&](const Box& box) { return canvas.view().mapRect(rect_of(box)); };
  for (const Box& box : marked->unsure)
    paint_outline(painter, on_screen(box), Qt::lightGray, Qt::DotLine);
  for (const Box& box : marked->people) {
    const QColor colour = box == selected_      ? kAsked
                          : marked->is_complete ? kWell.lighter(135)
                                                : QColor(Qt::white);
    paint_outline(painter, on_screen(box), colour, Qt::SolidLine);
  }
  const std::optional<QPointF> cursor = canvas.cursor_point();
  if (dragged_) {
    paint_outline(painter, canvas.view().mapRect(*dragged_), kAsked, Qt::DashLine);
  } else if (cursor && grip_at(*cursor)) {
    painter.fillRect(QRectF(canvas.view().map(*cursor) - QPointF(4, 4), QSizeF(8, 8)), kAsked);
  } else if (const std::optional<std::size_t> under = cursor ? box_at(*cursor) : std::nullopt) {
    // The one that a click would remove.
    painter.fillRect(on_screen(marked->people[*under]), with_alpha(Qt::white, 0.2));
  }
}

}  // namespace floortrace::ui
