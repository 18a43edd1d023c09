#include "ui/review/box_tool.h"

#include <QPainter>

#include "ui/convert.h"
#include "ui/painting/shapes.h"
#include "ui/views/camera_view.h"

namespace floortrace::ui {
namespace {

constexpr double kGripPx = 5;
constexpr Qt::Edges kAllEdges = Qt::LeftEdge | Qt::TopEdge | Qt::RightEdge | Qt::BottomEdge;

}  // namespace

BoxTool::BoxTool(Corrector& corrector, CameraView& view)
    : Overlay(corrector, view, &view), corrector_(corrector), view_(view) {}

std::optional<QRectF> BoxTool::selected_box() const {
  const ReviewModel& model = corrector_.model();
  const Person* person = model.person(model.selection().person);
  const std::optional<int> frame = view_.shown_frame();
  if (person == nullptr || !frame || view_.camera() == nullptr || model.stage() != Stage::fill)
    return std::nullopt;
  const CameraTrack* track = person->track_in(view_.camera()->id);
  const TrackBox* now = track == nullptr ? nullptr : track->box_at(*frame);
  return now == nullptr ? std::nullopt : std::optional(rect_of(now->box));
}

Qt::Edges BoxTool::edges_at(QPointF point) const {
  const std::optional<QRectF> box = selected_box();
  const double grip = kGripPx / view_.view().m11();
  if (!box || !box->adjusted(-grip, -grip, grip, grip).contains(point)) return {};
  // Even a small box keeps a middle to be moved by.
  const double inside = std::min(grip, box->width() / 4);
  Qt::Edges edges;
  edges.setFlag(Qt::LeftEdge, point.x() < box->left() + inside);
  edges.setFlag(Qt::RightEdge, point.x() > box->right() - inside);
  edges.setFlag(Qt::TopEdge, point.y() < box->top() + inside);
  edges.setFlag(Qt::BottomEdge, point.y() > box->bottom() - inside);
  return edges ? edges : kAllEdges;
}

bool BoxTool::press(Canvas& /*canvas*/, QPointF point) {
  const std::optional<int> frame = view_.shown_frame();
  held_ = corrector_.is_drawing() ? Qt::RightEdge | Qt::BottomEdge : edges_at(point);
  if (!frame || !held_) return false;
  corrector_.model().document().playback().set_playing(false);
  frame_ = *frame;
  pressed_at_ = point;
  at_press_ = corrector_.is_drawing() ? QRectF(point, point) : selected_box().value_or(QRectF());
  return true;
}

void BoxTool::drag(Canvas& canvas, QPointF point) {
  if (!dragged_ && canvas.pixels_between(point, pressed_at_) < kGripPx) return;
  const QPointF by = point - pressed_at_;
  const auto share = [this](Qt::Edge edge) { return held_.testFlag(edge) ? 1 : 0; };
  dragged_ = at_press_
                 .adjusted(share(Qt::LeftEdge) * by.x(), share(Qt::TopEdge) * by.y(),
                           share(Qt::RightEdge) * by.x(), share(Qt::BottomEdge) * by.y())
                 .normalized();
}

void BoxTool::release(Canvas& canvas) {
  const std::optional<QRectF> box = std::exchange(dragged_, {});
  if (!box) {
    if (!corrector_.is_drawing()) click(canvas, pressed_at_);
  } else if (box->width() >= 2 && box->height() >= 2 &&
             box->intersects(rect_of(view_.camera()->size))) {
    corrector_.put_box(
        {view_.camera()->id, frame_, {box->left(), box->top(), box->width(), box->height()}});
  }
}

void BoxTool::paint(const Canvas& canvas, QPainter& painter) const {
  const std::optional<QRectF> box = dragged_ ? dragged_ : selected_box();
  if (!box) return;
  const QRectF shown = canvas.view().mapRect(*box);
  for (const QPen& pen : {round_pen(Qt::black, 3), round_pen(Qt::white, 1.5)}) {
    painter.setPen(pen);
    if (dragged_) painter.drawRect(shown);
  }
  painter.setPen(QPen(Qt::black, 1));
  painter.setBrush(Qt::white);
  for (const QPointF corner : {shown.topRight(), shown.bottomLeft(), shown.bottomRight()})
    painter.drawRect(QRectF(corner - QPointF(2.5, 2.5), QSizeF(5, 5)));
  painter.setBrush(Qt::NoBrush);
}

Qt::CursorShape BoxTool::cursor(const Canvas& canvas, QPointF point) const {
  if (corrector_.is_drawing()) return Qt::CrossCursor;
  const Qt::Edges edges = edges_at(point);
  if (!edges) return Overlay::cursor(canvas, point);
  if (edges == kAllEdges) return Qt::SizeAllCursor;
  if (!(edges & (Qt::TopEdge | Qt::BottomEdge))) return Qt::SizeHorCursor;
  if (!(edges & (Qt::LeftEdge | Qt::RightEdge))) return Qt::SizeVerCursor;
  return edges.testFlag(Qt::LeftEdge) == edges.testFlag(Qt::TopEdge) ? Qt::SizeFDiagCursor
                                                                     : Qt::SizeBDiagCursor;
}

}  // namespace floortrace::ui
