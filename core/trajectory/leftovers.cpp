#include "core/trajectory/leftovers.h"

#include <algorithm>

#include "core/base/warning_codes.h"

namespace floortrace {
namespace {

int count_strong(const std::vector<Detection>& detections, double least_score) {
  return static_cast<int>(std::ranges::count_if(detections, [&](const Detection& each) {
    return !each.is_assumed && each.score >= least_score;
  }));
}

}  // namespace

Leftovers strong_among(const std::vector<Detection>& detections) {
  // A stored result has only scores, so the line is drawn in those.
  constexpr double kSure = 0.9;
  double least_score = INFINITY;
  for (const Detection& each : detections) {
    if (each.probability >= kSure) least_score = std::min(least_score, each.score);
  }
  const int count = count_strong(detections, least_score);
  return {least_score, count, count};
}

void settle_leftovers(std::vector<Leftovers>& leftovers, const Result& result, const Scene& scene,
                      const Monitor& monitor) {
  // On real footage that is tracked well, a few in a hundred are left.
  constexpr double kLargeShare = 0.15;
  constexpr int kLeastCount = 10;
  const std::vector<int> holders = result.holders();
  std::vector<int> in_scraps(leftovers.size());
  for (const Tracklet& tracklet : result.tracklets) {
    const auto camera = &scene.camera(tracklet.camera) - scene.cameras.data();
    const int count = count_strong(tracklet.detections, leftovers[camera].least_score);
    if (holders[number_of(tracklet.id)] >= 0) {
      leftovers[camera].unassigned -= count;
    } else {
      in_scraps[camera] += count;
    }
  }
  for (std::size_t i = 0; i < leftovers.size(); ++i) {
    if (leftovers[i].share() < kLargeShare || leftovers[i].unassigned < kLeastCount) continue;
    monitor.warn(2 * in_scraps[i] >= leftovers[i].unassigned ? WarningCode::detections_not_followed
                                                             : WarningCode::detections_doubled,
                 scene.cameras[i].name, 100 * leftovers[i].share());
  }
}

}  // namespace floortrace
