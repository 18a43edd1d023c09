#include "core/identity/segment.h"

#include <algorithm>

#include "core/identity/steps.h"

namespace floortrace {

SceneClock linking_clock(const Scene& scene) {
  constexpr double kHighestTickRateHz = 5;
  return {std::min(scene.clock().rate_hz, kHighestTickRateHz)};
}

std::vector<Segment> segments_of(const std::vector<Tracklet>& tracklets, const Scene& scene) {
  const SceneClock ticks = linking_clock(scene);
  std::vector<Segment> segments;
  segments.reserve(tracklets.size());
  for (const Tracklet& tracklet : tracklets) {
    Segment& segment = segments.emplace_back(Segment{tracklet});
    segment.tracklet.id = TrackletId{static_cast<int>(segments.size()) - 1};
    if (segment.is_empty()) continue;
    std::tie(segment.start_s, segment.end_s) = scene.span_of(tracklet);
    segment.is_in_fixed_view = !scene.camera(tracklet.camera).moving;
    const FrameClock& clock = scene.camera(tracklet.camera).clock;
    Fixes all;
    for (const FootPosition& foot : tracklet.feet) all.push_back(fix_of(foot, clock));
    segment.fixes = thinned(all, ticks);
    segment.fixes.shrink_to_fit();
  }
  return segments;
}

void add_disagreement(std::vector<Segment>& segments, double disagreement_m) {
  for (Segment& segment : segments) {
    for (Fix& fix : segment.fixes)
      fix.covariance = fix.covariance + round_covariance(disagreement_m);
  }
}

Link link_between(const Segment& a, const Segment& b, Evidence evidence) {
  evidence.gap_s = std::max(a.start_s, b.start_s) - std::min(a.end_s, b.end_s);
  const bool is_a_first = a.start_s <= b.start_s;
  return {(is_a_first ? a : b).tracklet.id, (is_a_first ? b : a).tracklet.id,
          link_kind(a.camera(), b.camera(), evidence.gap_s), evidence};
}

}  // namespace floortrace
