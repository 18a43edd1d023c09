#include "core/projection/upright.h"

#include <numbers>

#include "core/projection/camera_model.h"
#include "core/projection/diagnosis.h"

namespace floortrace {

int turns_to_upright(const Camera& camera) {
  // Pairs with a larger misfit say nothing about which way is up.
  constexpr double kMostMisfitClicks = 30;
  const std::optional<FloorFit> fit =
      camera.is_calibrated() ? try_fit(without_wrong_pairs(camera.calibration)) : std::nullopt;
  const std::optional<CameraModel> model =
      fit && fit->misfit_in_clicks() < kMostMisfitClicks ? camera_of_pairs(*fit) : std::nullopt;
  if (!model || model->pose().is_overhead()) return 0;
  return static_cast<int>(std::lround(-model->pose().roll / (std::numbers::pi / 2)) + 4) % 4;
}

Camera upright(const Camera& camera) {
  return turned(camera, turns_to_upright(camera));
}

Scene upright(Scene scene) {
  for (const Camera& camera : scene.cameras)
    turn_camera(scene, camera.id, turns_to_upright(camera));
  return scene;
}

void turn_upright(Result& result, const Scene& scene) {
  for (const Camera& camera : scene.cameras)
    turn_camera(result, camera.id, {camera.size, turns_to_upright(camera)});
}

void turn_back(Result& result, const Scene& scene) {
  for (const Camera& camera : scene.cameras)
    turn_camera(result, camera.id, PictureTurn(camera.size, turns_to_upright(camera)).inverse());
}

}  // namespace floortrace
