#include "ui/views/floor_view.h"

#include <QEvent>

#include "ui/document/document.h"
#include "ui/document/scenery.h"
#include "ui/painting/colours.h"

namespace floortrace::ui {

FloorView::FloorView(Document& document, QWidget* parent)
    : Canvas(true, parent), document_(document) {
  setAccessibleName(tr("Floor"));
  setMinimumSize(220, 160);
  connect(&document, &Document::scene_changed, this, &FloorView::follow_scene);
  connect(&document.scenery(), &Scenery::changed, this, &FloorView::invalidate);
}

void FloorView::feature(std::optional<CameraId> camera, double opacity) {
  if (featured_ == camera && featured_opacity_ == opacity) return;
  featured_ = camera;
  featured_opacity_ = opacity;
  invalidate();
}

void FloorView::frame(const std::optional<QRectF>& bounds) {
  framed_ = bounds;
  fit();
}

void FloorView::set_ground_strength(double strength) {
  ground_strength_ = strength;
  invalidate();
}

void FloorView::add_camera_layer() {
  has_cameras_as_layer_ = true;
  add_layer([this](QPainter& painter, const QTransform& view) {
    paint_cameras(painter, view, document_.scene(), document_.floors(), palette());
  });
  invalidate();
}

void FloorView::follow_scene() {
  std::map<CameraId, Calibration> others;
  for (const Camera& camera : document_.scene().cameras) {
    if (!document_.scene().plan && camera.id != featured_ && camera.is_calibrated())
      others[camera.id] = camera.calibration;
  }
  if (std::exchange(in_backdrop_, others) != others) backdrop_.clear();
  const std::optional<Plan>& plan = document_.scene().plan;
  const Affine placing = plan ? plan->floor_from_plan : Affine();
  if (std::exchange(plan_in_backdrop_, placing) != placing) backdrop_.clear();
  ground_.clear();
  refit();
}

void FloorView::invalidate() {
  backdrop_.clear();
  follow_scene();
}

void FloorView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) invalidate();
}

QRectF FloorView::world() const {
  return framed_ ? *framed_ : floor_bounds(document_.scene(), document_.floors());
}

void FloorView::paint_ground(QPainter& painter, const QTransform& view, const QRectF& frame) {
  ground_.paint(*this, painter, view, frame,
                [&](QPainter& own) { paint_afresh(own, view, frame); });
}

void FloorView::paint_backdrop(QPainter& painter, const QTransform& view, const QRectF& frame) {
  const Scene& scene = document_.scene();
  Scenery& scenery = document_.scenery();
  painter.fillRect(frame, palette().base());
  scenery.paint_plan(painter, view);
  for (const Camera& camera : scene.cameras) {
    if (!scene.plan && camera.id != featured_) scenery.paint_flat(painter, view, camera.id);
  }
  if (ground_strength_ < 1)
    painter.fillRect(frame, with_alpha(palette().base().color(), 1 - ground_strength_));
}

void FloorView::paint_afresh(QPainter& painter, const QTransform& view, const QRectF& frame) {
  const Scene& scene = document_.scene();
  backdrop_.paint(*this, painter, view, frame,
                  [&](QPainter& own) { paint_backdrop(own, view, frame); });
  if (featured_ && scene.find(*featured_) != nullptr && featured_opacity_ > 0) {
    painter.setOpacity(featured_opacity_);
    document_.scenery().paint_flat(painter, view, *featured_);
    painter.setOpacity(1);
  }
  paint_area(painter, view, frame, scene, palette());
  paint_metre_grid(painter, view, frame, palette());
  if (!featured_) paint_fields_of_view(painter, view, document_.floors(), palette());
  if (!has_cameras_as_layer_) paint_cameras(painter, view, scene, document_.floors(), palette());
}

}  // namespace floortrace::ui
