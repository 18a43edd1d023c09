#include "ui/painting/ground.h"

#include <QCoreApplication>

#include "core/pipeline/deserted_view.h"
#include "core/video/background.h"
#include "ui/convert.h"
#include "ui/painting/flat_picture.h"
#include "ui/painting/image.h"
#include "ui/painting/plan.h"

namespace floortrace::ui {

namespace {

Ground ground_with(const std::function<cv::Mat(const Camera&)>& view_of, const Scene& scene,
                   const Monitor& monitor) {
  if (scene.plan) {
    return
        [plan = *scene.plan, levels = levels_of(*scene.plan)](
            QPainter& painter, const QTransform& view) { paint_plan(painter, view, plan, levels); };
  }
  std::vector<FlatPicture> pictures;
  for (const CameraFloor& floor : floors_of(scene)) {
    const Camera& camera = scene.camera(floor.camera);
    if (!camera.footage || !floor.fit) continue;
    try {
      pictures.emplace_back(image_of(view_of(camera)), *floor.fit, floor.footprint, false);
    } catch (const FileError& error) {
      monitor.notice(QCoreApplication::translate("floortrace::ui::Ground",
                                                 "The picture of camera %1 is left off the map. %2")
                         .arg(text_of(camera.name), text_of(error.what()))
                         .toStdString());
    }
  }
  return [pictures](QPainter& painter, const QTransform& view) {
    for (const FlatPicture& picture : pictures) picture.paint(painter, view);
  };
}

}  // namespace

Ground ground_of(const Scene& scene, const Monitor& monitor) {
  return ground_with([&](const Camera& camera) { return background_of(camera, monitor); }, scene,
                     monitor);
}

Ground deserted_ground_of(const Scene& scene, const Result& result, const Environment& environment,
                          const Monitor& monitor) {
  return ground_with(
      [&](const Camera& camera) { return deserted_view_of(camera, result, environment, monitor); },
      scene, monitor);
}

}  // namespace floortrace::ui
