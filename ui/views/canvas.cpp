#include "ui/views/canvas.h"

#include <QMouseEvent>
#include <QPainterPath>
#include <cmath>

#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

constexpr double kClickSlackPx = 4;
constexpr double kKeyZoom = 1.4;

}  // namespace

Canvas::Canvas(bool y_runs_up, QWidget* parent) : QWidget(parent), y_runs_up_(y_runs_up) {
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
  setAttribute(Qt::WA_OpaquePaintEvent);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Canvas::set_tool(Tool* tool) {
  if (std::exchange(tool_, tool) == tool) return;
  gesture_ = Gesture::none;
  unsetCursor();
  update();
}

std::optional<QPointF> Canvas::cursor_point() const {
  return cursor_ ? std::optional(in_world(*cursor_)) : std::nullopt;
}

void Canvas::fit() {
  is_fitted_ = true;
  refit();
}

void Canvas::refit() {
  // The ground must not shift under a point that is being dragged.
  if (is_fitted_ && gesture_ != Gesture::tool) view_ = view_fitting(world(), rect(), y_runs_up_);
  update();
  Q_EMIT view_changed();
}

void Canvas::zoom(double factor, QPointF about) {
  const double fitted = view_fitting(world(), rect(), y_runs_up_).m11();
  // The floor goes on beyond what is known of it; a picture does not.
  const double least = y_runs_up_ ? fitted / 20 : fitted;
  if (!y_runs_up_ && view_.m11() * factor <= least) {
    fit();
    return;
  }
  factor = std::clamp(view_.m11() * factor, least, 100 * fitted) / view_.m11();
  view_ *= QTransform::fromTranslate(about.x(), about.y())
               .scale(factor, factor)
               .translate(-about.x(), -about.y());
  is_fitted_ = false;
  update();
  Q_EMIT view_changed();
}

void Canvas::pan(QPointF by) {
  if (is_fitted_ && !y_runs_up_) return;
  view_ *= QTransform::fromTranslate(by.x(), by.y());
  is_fitted_ = false;
  Q_EMIT view_changed();
}

void Canvas::paint_scene(QPainter& painter, const QTransform& view, const QRectF& frame) {
  paint_ground(painter, view, frame);
  for (const Layer& layer : layers_) {
    painter.save();
    layer(painter, view);
    painter.restore();
  }
}

void Canvas::paint_loupe(QPainter& painter, QPointF cursor) {
  constexpr double kRadius = 56;
  constexpr double kMagnification = 4;
  constexpr double kAside = kRadius + 22;
  const QPointF centre =
      cursor + QPointF(cursor.x() + kAside + kRadius < width() ? kAside : -kAside,
                       cursor.y() > kAside + kRadius ? -kAside : kAside);
  QPainterPath lens;
  lens.addEllipse(centre, kRadius, kRadius);
  painter.save();
  painter.setClipPath(lens);
  paint_scene(painter,
              view_ * QTransform::fromTranslate(centre.x(), centre.y())
                          .scale(kMagnification, kMagnification)
                          .translate(-cursor.x(), -cursor.y()),
              lens.boundingRect().adjusted(-kAside, -kAside, kAside, kAside));
  painter.restore();
  for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 3), QPen(Qt::white, 1)}) {
    painter.setPen(pen);
    painter.drawPath(lens);
    for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
      painter.drawLine(centre + 4 * arm, centre + 14 * arm);
  }
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  paint_scene(painter, view_, rect());
  if (tool_ != nullptr) tool_->paint(*this, painter);
  paint_labels(painter);
  if (has_loupe_ && cursor_ && gesture_ != Gesture::pan) paint_loupe(painter, *cursor_);
  if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
    painter.setPen(QPen(palette().highlight(), 3));
    painter.drawRect(rect());
  }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
  refit();
}

void Canvas::wheelEvent(QWheelEvent* event) {
  zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::mousePressEvent(QMouseEvent* event) {
  cursor_ = pressed_at_ = event->position();
  if (event->button() != Qt::LeftButton) {
    gesture_ = Gesture::pan;
  } else {
    gesture_ = tool_ != nullptr && tool_->press(*this, in_world(pressed_at_)) ? Gesture::tool
                                                                              : Gesture::undecided;
  }
  update();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
  const QPointF position = event->position();
  if (gesture_ == Gesture::undecided && QLineF(position, pressed_at_).length() > kClickSlackPx)
    gesture_ = Gesture::pan;
  if (gesture_ == Gesture::pan) pan(position - cursor_.value_or(position));
  cursor_ = position;
  if (gesture_ == Gesture::tool) tool_->drag(*this, in_world(position));
  if (gesture_ == Gesture::pan) {
    setCursor(Qt::ClosedHandCursor);
  } else {
    setCursor(tool_ == nullptr ? Qt::ArrowCursor : tool_->cursor(*this, in_world(position)));
  }
  Q_EMIT cursor_moved();
  update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
  const bool stayed_put = QLineF(event->position(), pressed_at_).length() <= kClickSlackPx;
  if (event->button() == Qt::RightButton && stayed_put && tool_ != nullptr)
    tool_->menu(*this, in_world(pressed_at_));
  const Gesture gesture = std::exchange(gesture_, Gesture::none);
  if (gesture == Gesture::tool) tool_->release(*this);
  if (gesture == Gesture::undecided && tool_ != nullptr) tool_->click(*this, in_world(pressed_at_));
  update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
  if (tool_ != nullptr) tool_->double_click(*this, in_world(event->position()));
  Q_EMIT double_clicked();
}

void Canvas::leaveEvent(QEvent* /*event*/) {
  cursor_.reset();
  Q_EMIT cursor_moved();
  update();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
  if (tool_ != nullptr && tool_->key(*this, *event)) {
    update();
  } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal ||
             event->key() == Qt::Key_Minus) {
    zoom(event->key() == Qt::Key_Minus ? 1 / kKeyZoom : kKeyZoom,
         cursor_.value_or(rect().center()));
  } else if (event->key() == Qt::Key_0) {
    fit();
  } else {
    QWidget::keyPressEvent(event);
  }
}

}  // namespace floortrace::ui
