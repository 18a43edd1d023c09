#include "ui/document/scenery.h"

#include "core/video/background.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/painting/image.h"
#include "ui/painting/plan.h"

namespace floortrace::ui {

Scenery::Scenery(Document& document) : document_(document) {
  connect(&document, &Document::scene_changed, this, &Scenery::refresh_plan);
  connect(&document, &Document::scene_changed, this, &Scenery::make_next_background);
  // Footage that cannot be read has no background; its view says why.
  connect(&background_job_, &Job::ended, this, &Scenery::make_next_background);
  connect(&plan_job_, &Job::failed, &document, &Document::failed);
  drafting_.setSingleShot(true);
  drafting_.setInterval(200);
  connect(&drafting_, &QTimer::timeout, this, &Scenery::changed);
  refresh_plan();
  make_next_background();
}

void Scenery::refresh_plan() {
  const std::optional<Plan>& plan = document_.scene().plan;
  if (!plan || plan->picture == plan_bytes_) return;
  plan_bytes_ = plan->picture;
  plan_levels_.clear();
  plan_job_.start([own = *plan](const Monitor&) { return levels_of(own); },
                  [this](std::vector<QImage> levels) {
                    plan_levels_ = std::move(levels);
                    Q_EMIT changed();
                  });
}

void Scenery::make_next_background() {
  if (background_job_.is_running()) return;
  for (const Camera& camera : document_.scene().cameras) {
    if (views_[camera.id].footage == camera.footage) continue;
    views_[camera.id] = {.footage = camera.footage};
    background_job_.start(
        [camera](const Monitor& monitor) { return image_of(background_of(camera, monitor)); },
        [this, id = camera.id](const QImage& image) {
          views_[id].background = image;
          Q_EMIT changed();
        });
    return;
  }
}

QImage Scenery::background(CameraId camera) const {
  const auto found = views_.find(camera);
  return found == views_.end() ? QImage() : found->second.background;
}

void Scenery::paint_plan(QPainter& painter, const QTransform& view) const {
  const std::optional<Plan>& plan = document_.scene().plan;
  if (plan && !plan_levels_.empty()) ui::paint_plan(painter, view, *plan, plan_levels_);
}

void Scenery::paint_ground(QPainter& painter, const QTransform& view) {
  paint_plan(painter, view);
  for (const Camera& camera : document_.scene().cameras) {
    if (!document_.scene().plan) paint_flat(painter, view, camera.id);
  }
}

void Scenery::paint_flat(QPainter& painter, const QTransform& view, CameraId camera) {
  View& own = views_[camera];
  const CameraFloor& floor = document_.floor(camera);
  if (own.background.isNull() || !floor.fit) return;
  const Calibration& calibration = document_.scene().camera(camera).calibration;
  const bool has_moved = own.flattened_by != calibration;
  if (has_moved || (own.is_draft && !drafting_.isActive())) {
    own.is_draft = has_moved && !own.flattened_by.pairs.empty();
    if (own.is_draft) drafting_.start();
    own.flat = FlatPicture(own.background, *floor.fit, floor.footprint, own.is_draft);
    own.flattened_by = calibration;
  }
  own.flat.paint(painter, view);
}

}  // namespace floortrace::ui
