#include "core/projection/rectangle.h"

#include <algorithm>

namespace floortrace {
namespace {

// Positive where the way through that corner turns clockwise in the picture.
double turn_at(const RectangleCorners& corners, std::size_t corner) {
  const Pixel before = corners.at((corner + 3) % 4);
  const Pixel at = corners.at(corner);
  const Pixel after = corners.at((corner + 1) % 4);
  return (at.x - before.x) * (after.y - at.y) - (at.y - before.y) * (after.x - at.x);
}

}  // namespace

bool go_round(const RectangleCorners& corners) {
  return std::ranges::all_of(std::array{1U, 2U, 3U}, [&](std::size_t corner) {
    return turn_at(corners, 0) * turn_at(corners, corner) > 0;
  });
}

bool may_define_floor(const Scene& scene) {
  return !scene.plan && std::ranges::all_of(scene.cameras, [](const Camera& camera) {
    return !camera.is_calibrated() || camera.is_approximate();
  });
}

void define_floor(Scene& scene, CameraId camera, const RectangleCorners& corners, int frame,
                  double first_side_m, double second_side_m) {
  for (Camera& each : scene.cameras) {
    if (each.is_approximate()) each.set_calibration({.size = each.size});
  }
  const std::array<FloorPoint, 4> places{
      {{0, 0}, {first_side_m, 0}, {first_side_m, second_side_m}, {0, second_side_m}}};
  const bool is_clockwise = turn_at(corners, 0) > 0;
  Calibration calibration{.size = scene.camera(camera).size, .frame = frame};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const FloorPoint place = places.at(i);
    calibration.pairs.push_back(
        {corners.at(i), is_clockwise ? FloorPoint{place.y, place.x} : place});
  }
  scene.camera(camera).set_calibration(std::move(calibration));
}

}  // namespace floortrace
