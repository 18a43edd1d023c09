#include "core/identity/steps.h"

#include <algorithm>
#include <cmath>

namespace floortrace {
namespace {

constexpr double kSureStep = 8;

}  // namespace

double step_odds(const Tracklet& tracklet, std::size_t index) {
  const Detection& before = tracklet.detections[index - 1];
  const Detection& after = tracklet.detections[index];
  double log_odds = kSureStep;
  const auto doubt =
      std::ranges::lower_bound(tracklet.doubts, after.frame, {}, &DoubtfulStep::frame);
  if (doubt != tracklet.doubts.end() && doubt->frame == after.frame) log_odds = 2 + doubt->margin;
  const auto purity = std::ranges::lower_bound(tracklet.purity, after.frame, {}, &Purity::frame);
  if (purity != tracklet.purity.end() && purity->frame == after.frame) {
    const double chance = std::clamp(purity->probability, 0.01, 0.9999);
    log_odds = std::min(log_odds, 2 + std::log(chance / (1 - chance)));
  }
  return log_odds - 2 * (1 - overlap(before.box, after.box));
}

Step weakest_step(const Tracklet& tracklet, int from_frame, int to_frame) {
  const std::vector<Detection>& all = tracklet.detections;
  Step weakest{to_frame, kSureStep};
  for (auto each =
           std::ranges::upper_bound(all.begin() + 1, all.end(), from_frame, {}, &Detection::frame);
       each != all.end() && each->frame <= to_frame; ++each) {
    const double log_odds = step_odds(tracklet, each - all.begin());
    if (log_odds < weakest.log_odds) weakest = {each->frame, log_odds};
  }
  return weakest;
}

std::pair<Spot, Spot> ends_of(const Link& link, const Result& result, const Scene& scene) {
  const Tracklet& from = result.tracklet(link.from);
  const Tracklet& to = result.tracklet(link.to);
  if (link.kind != LinkKind::overlap)
    return {{from.id, from.last_frame()}, {to.id, to.first_frame()}};
  const double middle_s = (std::max(scene.span_of(from).first, scene.span_of(to).first) +
                           std::min(scene.span_of(from).second, scene.span_of(to).second)) /
                          2;
  const auto spot_in = [&](const Tracklet& tracklet) {
    return Spot{
        tracklet.id,
        tracklet.nearest(scene.camera(tracklet.camera).clock.nearest_frame(middle_s)).frame};
  };
  return {spot_in(from), spot_in(to)};
}

LinkKind link_kind(CameraId from, CameraId to, double gap_s) {
  if (from == to) return LinkKind::reconnection;
  return gap_s <= 0 ? LinkKind::overlap : LinkKind::handover;
}

Link link_of(const Tracklet& a, const Tracklet& b, const Scene& scene) {
  const auto [a_start_s, a_end_s] = scene.span_of(a);
  const auto [b_start_s, b_end_s] = scene.span_of(b);
  if (b_start_s < a_start_s) return link_of(b, a, scene);
  const double gap_s = b_start_s - std::min(a_end_s, b_end_s);
  return {a.id, b.id, link_kind(a.camera, b.camera, gap_s), {.gap_s = gap_s}};
}

double time_of(Spot spot, const Result& result, const Scene& scene) {
  return scene.camera(result.tracklet(spot.tracklet).camera).clock.time_of(spot.frame);
}

Anchor anchor_at(Spot spot, const Result& result) {
  const Tracklet& tracklet = result.tracklet(spot.tracklet);
  return tracklet.anchor(tracklet.nearest(spot.frame));
}

}  // namespace floortrace
