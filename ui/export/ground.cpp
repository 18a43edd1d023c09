#include "ui/export/ground.h"

#include "core/video/background.h"
#include "ui/convert.h"
#include "ui/painting/flat_picture.h"
#include "ui/painting/image.h"
#include "ui/painting/plan.h"

namespace floortrace::ui {

Ground ground_of(const Scene& scene, bool may_show_footage, const Monitor& monitor) {
  if (scene.plan) {
    return
        [plan = *scene.plan, levels = levels_of(*scene.plan)](
            QPainter& painter, const QTransform& view) { paint_plan(painter, view, plan, levels); };
  }
  std::vector<FlatPicture> pictures;
  for (const Camera& camera : scene.cameras) {
    const CameraFloor floor = floor_of(camera);
    if (!may_show_footage || !camera.footage || !floor.fit) continue;
    try {
      pictures.emplace_back(image_of(background_of(camera, {.should_stop = monitor.should_stop})),
                            *floor.fit, floor.footprint, false);
    } catch (const FileError& error) {
      monitor.notice(error.what());
    }
  }
  return [pictures](QPainter& painter, const QTransform& view) {
    for (const FlatPicture& picture : pictures) picture.paint(painter, view);
  };
}

}  // namespace floortrace::ui
