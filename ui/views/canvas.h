#pragma once

#include <QTransform>
#include <QWidget>
#include <functional>
#include <optional>
#include <vector>

namespace floortrace::ui {

class Canvas;

// What the left button and the keys do on a canvas. Points are in the canvas's world. A press that
// the tool does not take pans the view, or becomes a click if the mouse stays put.
class Tool {
 public:
  virtual ~Tool() = default;
  virtual bool press(Canvas& /*canvas*/, QPointF /*point*/) { return false; }
  virtual void drag(Canvas& /*canvas*/, QPointF /*point*/) {}
  virtual void release(Canvas& /*canvas*/) {}
  virtual void click(Canvas& /*canvas*/, QPointF /*point*/) {}
  virtual void double_click(Canvas& /*canvas*/, QPointF /*point*/) {}
  // A click of the right button.
  virtual void menu(Canvas& /*canvas*/, QPointF /*point*/) {}
  virtual bool key(Canvas& /*canvas*/, const QKeyEvent& /*event*/) { return false; }
  virtual void paint(const Canvas& /*canvas*/, QPainter& /*painter*/) const {}
  virtual Qt::CursorShape cursor(const Canvas& /*canvas*/, QPointF /*point*/) const {
    return Qt::CrossCursor;
  }
};

// A picture or the floor, to zoom with the wheel and pan by dragging. Pages add layers and a tool.
class Canvas : public QWidget {
  Q_OBJECT

 public:
  using Layer = std::function<void(QPainter& painter, const QTransform& view)>;

  Canvas(bool y_runs_up, QWidget* parent);

  void add_layer(Layer layer) { layers_.push_back(std::move(layer)); }
  // Not owned; null for none.
  void set_tool(Tool* tool);
  // A magnified inset that follows the cursor.
  void set_loupe(bool shown) { has_loupe_ = shown; }

  // World to widget.
  const QTransform& view() const { return view_; }
  // The cursor, in the world; none while it is elsewhere.
  std::optional<QPointF> cursor_point() const;
  // How far apart two points of the world are on the screen.
  double pixels_between(QPointF a, QPointF b) const {
    return QLineF(view_.map(a), view_.map(b)).length();
  }

  // Shows all of the world, and goes on doing so through resizes until the user zooms or pans.
  void fit();
  void zoom(double factor, QPointF about);

 Q_SIGNALS:
  void cursor_moved();
  void double_clicked();
  // It has been zoomed, panned or resized.
  void view_changed();

 protected:
  virtual QRectF world() const = 0;
  // What lies under the layers. `frame` is the part of the widget being painted.
  virtual void paint_ground(QPainter& painter, const QTransform& view, const QRectF& frame) = 0;
  // What lies over them, and is left out of the loupe.
  virtual void paint_labels(QPainter& /*painter*/) {}
  // After the world has changed.
  void refit();

  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  enum class Gesture { none, undecided, pan, tool };

  void paint_scene(QPainter& painter, const QTransform& view, const QRectF& frame);
  void paint_loupe(QPainter& painter, QPointF cursor);
  void pan(QPointF by);
  QPointF in_world(QPointF position) const { return view_.inverted().map(position); }

  bool y_runs_up_;
  bool is_fitted_ = true;
  bool has_loupe_ = false;
  QTransform view_;
  std::vector<Layer> layers_;
  Tool* tool_ = nullptr;
  Gesture gesture_ = Gesture::none;
  QPointF pressed_at_;
  std::optional<QPointF> cursor_;  // In the widget.
};

}  // namespace floortrace::ui
