#include "core/methods/gates.h"

#include <algorithm>

#include "core/methods/agglomerate.h"
#include "core/methods/network_inputs.h"

namespace floortrace {
namespace {

constexpr double kMetresTall = 1.7;
constexpr double kVelocitySpanS = 1;

// `share` is how far towards the gate's edge the pair lies.
std::optional<Evidence> within_gate(double share, double gap_s, double miss_m) {
  if (share > 1) return std::nullopt;
  return Evidence{4 - 7 * share - 1.2 * std::log1p(std::max(0.0, gap_s)), gap_s, miss_m,
                  std::nullopt};
}

// In pixels a second, over the last second of the group or the first.
Pixel velocity_of(const Walker& walker, bool at_end, const std::vector<Tracklet>& tracklets,
                  const FrameClock& clock, const CameraMotion& motion) {
  const Tracklet& outer =
      tracklets[number_of((at_end ? last_span(walker) : first_span(walker)).tracklet)];
  const Detection& end = at_end ? outer.detections.back() : outer.detections.front();
  const Detection* inner = &end;
  for (const Span& span : walker.spans) {
    if (std::max(span.start_s - clock.time_of(end.frame), clock.time_of(end.frame) - span.end_s) >
        kVelocitySpanS)
      continue;
    for (const Detection& each : tracklets[number_of(span.tracklet)].detections) {
      const bool is_near =
          std::abs(clock.time_of(each.frame) - clock.time_of(end.frame)) <= kVelocitySpanS;
      if (is_near && std::abs(each.frame - end.frame) > std::abs(inner->frame - end.frame))
        inner = &each;
    }
  }
  const Pixel before = motion_between(motion, inner->frame, end.frame)(inner->box.centre());
  // A glimpse tells little of speed, so it is shrunk towards standing still.
  const double seconds =
      clock.time_of(end.frame) - clock.time_of(inner->frame) + (at_end ? 0.1 : -0.1);
  return {(end.box.centre().x - before.x) / seconds, (end.box.centre().y - before.y) / seconds};
}

FloorPoint floor_velocity(const Walker& walker, bool at_end) {
  const Fix& end = at_end ? walker.fixes.back() : walker.fixes.front();
  const double inner_s = std::clamp(end.time_s + (at_end ? -1.5 : 1.5) * kVelocitySpanS,
                                    walker.start_s(), walker.end_s());
  const FloorPoint inner = fix_at(walker.fixes, inner_s, 0).value_or(end).point;
  const double seconds = end.time_s - inner_s + (at_end ? 0.2 : -0.2);
  return {(end.point.x - inner.x) / seconds, (end.point.y - inner.y) / seconds};
}

std::optional<Evidence> pass_at_once(const Walker& earlier, const Walker& later, double slack_s) {
  constexpr double kGateDeviations = 4;
  double total = 0;
  double total_m = 0;
  double count = 0;
  for (const Fix& fix : later.fixes) {
    const std::optional<Fix> other = fix_at(earlier.fixes, fix.time_s, slack_s);
    if (!other) continue;
    total += std::sqrt(squared_mahalanobis(
        fix.point, other->point, fix.covariance + other->covariance + round_covariance(0.1)));
    total_m += distance(fix.point, other->point);
    ++count;
  }
  if (count == 0) return std::nullopt;
  std::optional<Evidence> evidence = within_gate(
      std::max(total / count / kGateDeviations, total_m / count / 2), 0, total_m / count);
  // Standing in one place for long is better evidence than any look.
  if (evidence) evidence->log_odds *= 1 + std::log1p(count * slack_s);
  return evidence;
}

// The odds are against, since most who come by within the horizon are somebody else; and more so
// for two who are in view at once, which takes cameras that overlap.
std::optional<Evidence> pass_by_time(const Walker& earlier, const Walker& later) {
  constexpr double kSuccessorOdds = -2;
  constexpr double kAtOnceOdds = -4;
  constexpr double kBriefOverlapS = 1;
  const auto is_elsewhere = [&](const Span& span) {
    return span.camera != earlier.spans.front().camera;
  };
  if (std::ranges::none_of(earlier.spans, is_elsewhere) &&
      std::ranges::none_of(later.spans, is_elsewhere))
    return std::nullopt;
  const double gap_s = link_between(earlier, later, {}).evidence.gap_s;
  return Evidence{gap_s > -kBriefOverlapS ? kSuccessorOdds : kAtOnceOdds, gap_s};
}

}  // namespace

std::optional<Evidence> pass_picture_gate(PictureGate gate, const Walker& earlier,
                                          const Walker& later,
                                          const std::vector<Tracklet>& tracklets,
                                          const FrameClock& clock, const CameraMotion& motion) {
  const double gap_s = first_span(later).start_s - last_span(earlier).end_s;
  const Detection& last = tracklets[number_of(last_span(earlier).tracklet)].detections.back();
  const Detection& first = tracklets[number_of(first_span(later).tracklet)].detections.front();
  if (gap_s <= 0 || !is_within_walking_reach(last, first, clock, motion)) return std::nullopt;

  // From both ends, which a turn within the gap misleads less than either alone.
  const Pixel leaving = velocity_of(earlier, true, tracklets, clock, motion);
  const Pixel arriving = velocity_of(later, false, tracklets, clock, motion);
  Box predicted = motion_between(motion, last.frame, first.frame)(last.box);
  predicted.left += gap_s * (leaving.x + arriving.x) / 2;
  predicted.top += gap_s * (leaving.y + arriving.y) / 2;
  if (gate == PictureGate::predicted_overlap && shared_area(predicted, first.box) == 0)
    return std::nullopt;

  const double height = (predicted.height + first.box.height) / 2;
  const double miss = distance(predicted.centre(), first.box.centre()) / height;
  const double swerve = 0.15 * std::min(gap_s, 1.5) * distance(leaving, arriving) / height;
  const double share =
      std::hypot(miss, 0.7 * (predicted.height - first.box.height) / height, swerve) /
      (0.55 + 0.4 * gap_s);
  return within_gate(gate == PictureGate::top_speed ? std::min(share, 1.0) : share, gap_s,
                     kMetresTall * miss);
}

std::optional<Evidence> pass_floor_gate(const Walker& earlier, const Walker& later,
                                        const SceneClock& ticks) {
  if (earlier.fixes.empty() || later.fixes.empty()) return pass_by_time(earlier, later);
  const double gap_s = later.start_s() - earlier.end_s();
  if (gap_s <= 0) return pass_at_once(earlier, later, 0.5 / ticks.rate_hz);
  const FloorPoint leaving = floor_velocity(earlier, true);
  const FloorPoint arriving = floor_velocity(later, false);
  const FloorPoint& last = earlier.fixes.back().point;
  const FloorPoint predicted{last.x + gap_s * (leaving.x + arriving.x) / 2,
                             last.y + gap_s * (leaving.y + arriving.y) / 2};
  const double miss_m = distance(predicted, later.fixes.front().point);
  const double swerve_m = 0.3 * std::min(gap_s, 3.0) * distance(leaving, arriving);
  return within_gate(std::hypot(miss_m, swerve_m) / (2.5 + 1.2 * gap_s), gap_s, miss_m);
}

}  // namespace floortrace
