#include "core/review/clash.h"

#include <algorithm>

#include "core/identity/exclusion.h"
#include "core/identity/steps.h"
#include "core/review/facts.h"

namespace floortrace {
namespace {

void add_doubling(const Tracklet& a, const Tracklet& b, const Result& result, const Scene& scene,
                  Clash& clash) {
  // The shorter is the likelier to be the detector's mistake.
  const bool is_shorter = a.detections.size() < b.detections.size();
  const Tracklet& loser = is_shorter ? a : b;
  const std::vector<Detection> boxes = doubled_boxes(loser, is_shorter ? b : a);
  if (boxes.empty()) return;
  const double seconds = static_cast<double>(boxes.size()) * result.stride_of(a.camera) /
                         scene.camera(a.camera).clock.rate_hz;
  if (seconds > clash.doubled_s) clash.doubled_at = loser.anchor(boxes[boxes.size() / 2]);
  clash.doubled_s += seconds;
  if (clash.is_briefly_doubled())
    clash.removals.push_back(
        nobody_in(loser, within(loser.detections, boxes.front().frame, boxes.back().frame)));
}

void add_separation(const Tracklet& a, const Tracklet& b, const Result& result, const Scene& scene,
                    Clash& clash) {
  std::vector<Segment> pair = segments_of({a, b}, scene);
  if (result.model) add_disagreement(pair, result.model->disagreement_m);
  const std::optional<Separation> separation = separation_of(pair[0], pair[1]);
  if (!separation || !separation->is_two_places()) return;
  clash.apart_s += separation->seconds;
  const auto [from, to] = ends_of({a.id, b.id, LinkKind::overlap}, result, scene);
  clash.apart.insert(clash.apart.end(), {anchor_at(from, result), anchor_at(to, result)});
}

}  // namespace

Clash clash_between(const std::vector<TrackletId>& one, const std::vector<TrackletId>& other,
                    const Result& result, const Scene& scene) {
  Clash clash;
  for (const TrackletId first : one) {
    const Tracklet& a = result.tracklet(first);
    const auto [a_start_s, a_end_s] = scene.span_of(a);
    for (const TrackletId second : other) {
      const Tracklet& b = result.tracklet(second);
      const auto [b_start_s, b_end_s] = scene.span_of(b);
      if (b_start_s > a_end_s || b_end_s < a_start_s) continue;
      if (a.camera == b.camera) {
        add_doubling(a, b, result, scene, clash);
      } else if (clash.is_briefly_doubled() && !a.feet.empty() && !b.feet.empty()) {
        add_separation(a, b, result, scene, clash);
      }
    }
  }
  return clash;
}

}  // namespace floortrace
