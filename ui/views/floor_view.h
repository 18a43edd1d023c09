#pragma once

#include <map>
#include <optional>

#include "core/scene/scene.h"
#include "ui/views/canvas.h"
#include "ui/views/paint_cache.h"

namespace floortrace::ui {

class Document;

// The floor from above, in metres: the plan or, without one, the cameras' pictures laid flat.
class FloorView : public Canvas {
  Q_OBJECT

 public:
  explicit FloorView(Document& document, QWidget* parent = nullptr);

  // For calibrating: lays this camera's picture over the rest at `opacity`, and keeps the view
  // still through edits, so that the ground does not shift between two clicks.
  void feature(std::optional<CameraId> camera, double opacity);
  // What fitting shows, in place of the cameras' fields of view.
  void frame(const std::optional<QRectF>& bounds);
  // How strongly the plan or the pictures show, for people to stand out against.
  void set_ground_strength(double strength);
  // Paints the cameras and their names over the layers added so far, and not as part of the ground.
  void add_camera_layer();

 protected:
  QRectF world() const override;
  void paint_ground(QPainter& painter, const QTransform& view, const QRectF& frame) override;
  void changeEvent(QEvent* event) override;

 private:
  void paint_backdrop(QPainter& painter, const QTransform& view, const QRectF& frame);
  void paint_afresh(QPainter& painter, const QTransform& view, const QRectF& frame);
  void follow_scene();
  void invalidate();

  Document& document_;
  std::optional<CameraId> featured_;
  double featured_opacity_ = 1;
  double ground_strength_ = 1;
  bool has_cameras_as_layer_ = false;
  std::optional<QRectF> framed_;
  // The ground changes far less often than the people on it.
  PaintCache ground_;
  // The layers under the featured camera, which do not change while a pair is dragged.
  PaintCache backdrop_;
  std::map<CameraId, Calibration> in_backdrop_;
  Affine plan_in_backdrop_;
};

}  // namespace floortrace::ui
