#include "core/review/steps.h"

#include <algorithm>
#include <cmath>

#include "core/linking/walker.h"

namespace floortrace {
namespace {

constexpr double kSureStep = 8;

}  // namespace

double step_odds(const Tracklet& tracklet, std::size_t index) {
  const Detection& before = tracklet.detections[index - 1];
  const Detection& after = tracklet.detections[index];
  double log_odds = kSureStep;
  const auto doubt = std::ranges::lower_bound(tracklet.doubts, after.frame, {}, &Doubt::frame);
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

Link link_of(const Tracklet& a, const Tracklet& b, const Scene& scene) {
  const auto walker_of = [&scene](const Tracklet& tracklet) {
    const auto [start_s, end_s] = scene.span_of(tracklet);
    return Walker{.spans = {{tracklet.id, tracklet.camera, start_s, end_s}}};
  };
  return link_between(walker_of(a), walker_of(b), {});
}

bool clashes_with(const Detection& box, std::span<const Detection> others) {
  const auto twin = std::ranges::lower_bound(others, box.frame, {}, &Detection::frame);
  return twin != others.end() && twin->frame == box.frame &&
         overlap(box.box, twin->box) < kSameThingOverlap;
}

double time_of(Spot spot, const Result& result, const Scene& scene) {
  return scene.camera(result.tracklet(spot.tracklet).camera).clock.time_of(spot.frame);
}

Anchor anchor_at(Spot spot, const Result& result) {
  const Tracklet& tracklet = result.tracklet(spot.tracklet);
  return tracklet.anchor(tracklet.nearest(spot.frame));
}

std::optional<double> metres_apart(const Tracklet& a, const Tracklet& b, double from_s, double to_s,
                                   const Scene& scene) {
  constexpr double kSameMomentS = 0.3;
  const FrameClock& clock_a = scene.camera(a.camera).clock;
  const FrameClock& clock_b = scene.camera(b.camera).clock;
  const auto time_a = [&](const Footing& foot) { return clock_a.time_of(foot.frame); };
  const auto time_b = [&](const Footing& foot) { return clock_b.time_of(foot.frame); };
  double total_m = 0;
  int count = 0;
  for (auto one = std::ranges::lower_bound(a.feet, from_s, {}, time_a);
       one != a.feet.end() && time_a(*one) <= to_s; ++one) {
    const auto other = std::ranges::lower_bound(b.feet, time_a(*one), {}, time_b);
    if (other == b.feet.end() || time_b(*other) - time_a(*one) > kSameMomentS) continue;
    total_m += distance(one->estimate.point, other->estimate.point);
    ++count;
  }
  return count == 0 ? std::nullopt : std::optional(total_m / count);
}

}  // namespace floortrace
