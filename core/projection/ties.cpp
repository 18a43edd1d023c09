#include "core/projection/ties.h"

#include <algorithm>

namespace floortrace {

bool is_same_spot(const PointPair& a, const PointPair& b) {
  return a.tie == b.tie && (a.tie != 0 || a.floor == b.floor);
}

bool has_ties(const Scene& scene) {
  return unused_tie(scene) > 1;
}

void move_ties(Scene& scene, const TiePlaces& places) {
  for (Camera& camera : scene.cameras) {
    for (PointPair& pair : camera.calibration.pairs) {
      if (places.contains(pair.tie)) pair.floor = places.at(pair.tie);
    }
  }
}

double furthest_move_m(const Scene& scene, const TiePlaces& places) {
  double furthest_m = 0;
  for (const Camera& camera : scene.cameras) {
    for (const PointPair& pair : camera.calibration.pairs) {
      if (places.contains(pair.tie))
        furthest_m = std::max(furthest_m, distance(pair.floor, places.at(pair.tie)));
    }
  }
  return furthest_m;
}

int unused_tie(const Scene& scene) {
  int highest = 0;
  for (const Camera& camera : scene.cameras) {
    for (const PointPair& pair : camera.calibration.pairs) highest = std::max(highest, pair.tie);
  }
  return highest + 1;
}

void remove_pairs(Scene& scene, CameraId camera, const std::set<int>& places) {
  Calibration calibration = scene.camera(camera).calibration;
  std::map<int, int> left_by_tie;
  int removed = 0;
  for (const int place : places) {
    const int now_at = place - removed++;
    if (const int tie = calibration.pairs.at(now_at).tie; tie != 0) left_by_tie[tie] = 0;
    calibration.pairs.erase(calibration.pairs.begin() + now_at);
  }
  if (calibration.pairs.empty()) calibration.origin = Calibration::Origin::user;
  scene.camera(camera).set_calibration(std::move(calibration));
  for (const Camera& each : scene.cameras) {
    for (const PointPair& pair : each.calibration.pairs) {
      if (left_by_tie.contains(pair.tie)) ++left_by_tie[pair.tie];
    }
  }
  for (Camera& each : scene.cameras) {
    std::erase_if(each.calibration.pairs, [&](const PointPair& pair) {
      return left_by_tie.contains(pair.tie) && left_by_tie[pair.tie] == 1;
    });
  }
}

}  // namespace floortrace
