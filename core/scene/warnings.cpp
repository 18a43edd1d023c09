#include "core/scene/warnings.h"

#include <algorithm>

namespace floortrace {

std::vector<Warning> warnings_of(const Scene& scene, const Result* result) {
  std::vector<Warning> all = scene.warnings;
  for (const Camera& camera : scene.cameras) {
    for (const Warning& warning : camera.warnings)
      all.emplace_back(warning).camera_number = number_of(camera.id);
  }
  if (result == nullptr) return all;
  for (const Warning& warning : result->warnings) {
    if (std::ranges::count(all, warning.text, &Warning::text) == 0) all.push_back(warning);
  }
  return all;
}

}  // namespace floortrace
