#include "core/scene/scene.h"

#include <algorithm>
#include <stdexcept>

#include "core/base/text.h"

namespace floortrace {

SceneClock Scene::clock() const {
  if (cameras.empty()) return {};
  double highest = 0;
  for (const Camera& each : cameras) highest = std::max(highest, each.clock.rate_hz);
  return {highest};
}

double Scene::start_s() const {
  double start = cameras.empty() ? 0 : cameras.front().clock.offset_s;
  for (const Camera& each : cameras) start = std::min(start, each.clock.offset_s);
  return start;
}

double Scene::end_s() const {
  double end = start_s();
  for (const Camera& each : cameras) end = std::max(end, each.clock.end_s());
  return end;
}

const Camera* Scene::find(CameraId id) const {
  const auto found = std::find_if(cameras.begin(), cameras.end(),
                                  [id](const Camera& each) { return each.id == id; });
  return found == cameras.end() ? nullptr : &*found;
}

const Camera& Scene::camera(CameraId id) const {
  const Camera* found = find(id);
  if (found == nullptr) throw std::out_of_range("no camera " + std::to_string(number_of(id)));
  return *found;
}

Camera& Scene::add(Camera camera) {
  int highest = 0;
  for (const Camera& each : cameras) highest = std::max(highest, number_of(each.id));
  camera.id = CameraId{highest + 1};

  // Exports are named after cameras, and some file systems ignore letter case.
  const auto is_taken = [this](const std::string& name) {
    return std::any_of(cameras.begin(), cameras.end(), [&](const Camera& each) {
      return lower_case(each.name) == lower_case(name);
    });
  };
  const std::string wanted = camera.name;
  for (int copy = 2; is_taken(camera.name); ++copy)
    camera.name = wanted + '-' + std::to_string(copy);
  return cameras.emplace_back(std::move(camera));
}

}  // namespace floortrace
