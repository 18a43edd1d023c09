#include "core/scene/warnings.h"

#include <algorithm>

#include "core/base/words.h"

namespace floortrace {

std::vector<Warning> warnings_of(const Scene& scene, const Result* result) {
  std::vector<Warning> all = scene.warnings;
  for (const Camera& camera : scene.cameras) {
    for (const Warning& warning : camera.warnings)
      all.emplace_back(warning).camera_number = number_of(camera.id);
  }
  if (result == nullptr) return all;
  for (const Warning& warning : result->warnings) {
    const auto says_the_same = [&warning](const Warning& each) {
      return each.code == warning.code && each.arguments == warning.arguments;
    };
    if (std::ranges::none_of(all, says_the_same)) all.push_back(warning);
  }
  return all;
}

std::string span_notice_of(const Scene& scene, const Result& result) {
  if (result.span.is_all()) return {};
  const TimeSpan span = scene.recorded_part_of(result.span);
  return worded("only the span from {:.0f} s to {:.0f} s has been tracked", span.from_s, span.to_s);
}

}  // namespace floortrace
