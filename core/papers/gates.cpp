#include "core/papers/gates.h"

#include <algorithm>
#include <map>

#include "core/papers/agglomerate.h"
#include "core/papers/network_inputs.h"

namespace floortrace {
namespace {

constexpr double kMetresTall = 1.7;
constexpr double kVelocitySpanS = 1;
// Where place says nothing the odds are against, since most who come by are somebody else.
constexpr double kSuccessorOdds = -2;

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
  // A short time tells little of speed, so the estimate is shrunk towards standing still.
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
  // One group falls wholly within a gap of the other.
  if (count == 0) return Evidence{.log_odds = kSuccessorOdds};
  std::optional<Evidence> evidence = within_gate(
      std::max(total / count / kGateDeviations, total_m / count / 2), 0, total_m / count);
  // Standing in one place for long is better evidence than any look.
  if (evidence) evidence->log_odds *= 1 + std::log1p(count * slack_s);
  return evidence;
}

bool are_seen_at_once(const Span& a, const Span& b) {
  // Somebody in a doorway is in both rooms for a moment.
  constexpr double kBriefS = 1;
  return a.camera != b.camera &&
         std::min(a.end_s, b.end_s) - std::max(a.start_s, b.start_s) > kBriefS;
}

// Of a group in one camera.
Span whole_span(const Walker& walker) {
  return {{}, walker.spans.front().camera, first_span(walker).start_s, last_span(walker).end_s};
}

std::optional<Evidence> pass_by_time(const Walker& earlier, const Walker& later,
                                     const CameraPairs& overlapping) {
  for (const Span& a : earlier.spans) {
    for (const Span& b : later.spans) {
      if (are_seen_at_once(a, b) && !overlapping.contains(std::minmax(a.camera, b.camera)))
        return std::nullopt;
    }
  }
  return Evidence{kSuccessorOdds, link_between(earlier, later, {}).evidence.gap_s};
}

}  // namespace

std::optional<Evidence> pass_picture_gate(PictureGate gate, const Walker& earlier,
                                          const Walker& later,
                                          const std::vector<Tracklet>& tracklets,
                                          const FrameClock& clock, const CameraMotion& motion) {
  const double gap_s = first_span(later).start_s - last_span(earlier).end_s;
  const Detection& last = tracklets[number_of(last_span(earlier).tracklet)].detections.back();
  const Detection& first = tracklets[number_of(first_span(later).tracklet)].detections.front();
  const bool goes_by_overlap = gate == PictureGate::predicted_overlap;
  if (gap_s <= 0 || (!goes_by_overlap && !is_within_walking_reach(last, first, clock, motion)))
    return std::nullopt;

  // Predict with the mean velocity of both ends, which a turn within the gap misleads less than
  // either alone.
  const Pixel leaving = velocity_of(earlier, true, tracklets, clock, motion);
  const Pixel arriving = velocity_of(later, false, tracklets, clock, motion);
  Box predicted = motion_between(motion, last.frame, first.frame)(last.box);
  predicted.left += gap_s * (leaving.x + arriving.x) / 2;
  predicted.top += gap_s * (leaving.y + arriving.y) / 2;
  if (goes_by_overlap && shared_area(predicted, first.box) == 0) return std::nullopt;

  const double height = (predicted.height + first.box.height) / 2;
  const double miss = distance(predicted.centre(), first.box.centre()) / height;
  const double swerve = 0.15 * std::min(gap_s, 1.5) * distance(leaving, arriving) / height;
  const double share =
      std::hypot(miss, 0.7 * (predicted.height - first.box.height) / height, swerve) /
      (0.55 + 0.4 * gap_s);
  return within_gate(gate == PictureGate::predicted_distance ? share : std::min(share, 1.0), gap_s,
                     kMetresTall * miss);
}

CameraPairs overlapping_by_look(const std::vector<Walker>& walkers, const LookOdds& odds_of) {
  constexpr double kAlikeOdds = 2;
  // For two cameras: how many in the first were seen while the second showed anybody, and how many
  // of those had a match there.
  std::map<std::pair<CameraId, CameraId>, std::pair<int, int>> counts;
  for (const Walker& a : walkers) {
    std::map<CameraId, bool> has_match;
    for (const Walker& b : walkers) {
      if ((!a.fixes.empty() && !b.fixes.empty()) || a.look.count == 0 || b.look.count == 0 ||
          !are_seen_at_once(whole_span(a), whole_span(b)))
        continue;
      bool& matches = has_match[b.spans.front().camera];
      matches = matches || odds_of(a, b) > kAlikeOdds;
    }
    for (const auto& [other, matches] : has_match) {
      auto& [seen, matched] = counts[{a.spans.front().camera, other}];
      ++seen;
      matched += matches ? 1 : 0;
    }
  }
  CameraPairs overlapping;
  for (const auto& [cameras, count] : counts) {
    if (2 * count.second > count.first)
      overlapping.insert(std::minmax(cameras.first, cameras.second));
  }
  return overlapping;
}

std::optional<Evidence> pass_floor_gate(const Walker& earlier, const Walker& later,
                                        const SceneClock& ticks, const CameraPairs& overlapping) {
  if (earlier.fixes.empty() || later.fixes.empty())
    return pass_by_time(earlier, later, overlapping);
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
