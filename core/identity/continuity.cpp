#include "core/identity/continuity.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr double kPersonHeightM = 1.7;
constexpr double kFloorTailS = 3;
constexpr double kFloorHeadS = 1.5;

// The hypothesis of a sharp turn in the gap: the earlier walk then only says that the person cannot
// be far.
double log_density_after_turn(const Fix& last, const Fix& next) {
  constexpr double kTurnPenalty = 2;
  constexpr double kSpreadMps = 0.7;
  const FloorCovariance spread = last.covariance + next.covariance +
                                 round_covariance(kSpreadMps * (next.time_s - last.time_s));
  return heavy_tailed_log_density(squared_mahalanobis(last.point, next.point, spread),
                                  determinant(spread), 2) -
         kTurnPenalty;
}

// There must be a fix before `end`.
WalkFilter filter_up_to(const Fixes& fixes, Fixes::const_iterator end, double turn_mps) {
  WalkFilter filter(fixes.front(), turn_mps);
  filter.follow(fixes.begin() + 1, end);
  return filter;
}

// The difference between two boxes' centres and heights, in heights.
double picture_distance(const Box& a, const Box& b) {
  return 2 * std::hypot(distance(a.centre(), b.centre()), a.height - b.height) /
         (a.height + b.height);
}

// For how long the members' boxes stay by `box`, going away from it in time.
double still_seconds(const Members& members, const Camera& camera, const Detection& box,
                     bool backwards) {
  constexpr double kStillHeights = 0.2;
  std::vector<const Tracklet*> own = tracklets_in(camera.id, members);
  if (backwards) std::ranges::reverse(own);
  const auto seconds_to = [&](int frame) {
    return std::abs(camera.clock.time_of(frame) - camera.clock.time_of(box.frame));
  };
  double seconds = 0;
  for (const Tracklet* tracklet : own) {
    const std::vector<Detection>& all = tracklet->detections;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const Detection& each = all[backwards ? all.size() - 1 - i : i];
      if (picture_distance(each.box, box.box) > kStillHeights) return seconds;
      seconds = seconds_to(each.frame);
    }
  }
  return seconds;
}

}  // namespace

Continuity::Continuity(const SolverContext& context)
    : context_(context),
      options_(context.options.link),
      ticks_(linking_clock(context.scene)),
      horizon_s_(std::max(kWalkHorizonS, 2 * options_.patience_s)),
      has_one_floor_view_(std::ranges::count_if(context.scene.cameras, &Camera::is_calibrated) < 2),
      picture_joins_(context) {}

std::optional<Evidence> Continuity::at_once(const Cluster& a, const Cluster& b) const {
  // The error that remains however many views are fused.
  constexpr double kLeastErrorM = 0.08;
  // Fixes closer in time than this share their errors, and count as one.
  constexpr double kErrorMemoryS = 1;
  // Across a gap this short, where somebody stood can be guessed.
  constexpr double kBridgedS = 2;
  const double slack_s = 0.5 / ticks_.rate_hz;
  const double from_s = std::max(a.start_s(), b.start_s()) - slack_s;
  const double to_s = std::min(a.end_s(), b.end_s()) + slack_s;
  if (from_s > to_s) return std::nullopt;
  const bool is_a_shorter = a.end_s() - a.start_s() <= b.end_s() - b.start_s();
  const Fixes shorter = (is_a_shorter ? a : b).path(from_s, to_s, ticks_);
  if (shorter.empty()) return std::nullopt;
  const Fixes longer = (is_a_shorter ? b : a).path(from_s - kBridgedS, to_s + kBridgedS, ticks_);
  double total = 0;
  double total_m = 0;
  double count = 0;
  for (const Fix& fix : shorter) {
    const std::optional<Fix> other = fix_at(longer, fix.time_s, slack_s, kBridgedS);
    if (!other) continue;
    const FloorCovariance spread =
        fix.covariance + other->covariance + round_covariance(kLeastErrorM);
    total += options_.overlap_prior +
             heavy_tailed_log_density(squared_mahalanobis(fix.point, other->point, spread),
                                      determinant(spread), 2);
    total_m += distance(fix.point, other->point);
    ++count;
  }
  if (count == 0) return std::nullopt;
  // Friends walk side by side for minutes, so time together counts for less and less.
  const double weight = 1 + std::log1p((count - 1) / ticks_.rate_hz / kErrorMemoryS);
  return Evidence{weight * total / count, -count / ticks_.rate_hz, total_m / count};
}

const Continuity::FloorTail& Continuity::floor_tail(const Cluster& cluster,
                                                    const Segment& last) const {
  return tails_.get(cluster, last, [&] {
    Fixes fixes = cluster.path(last.fixes.back().time_s - kFloorTailS, last.end_s, ticks_);
    if (fixes.empty()) fixes = {last.fixes.back()};
    const WalkFilter filter = filter_up_to(fixes, fixes.end(), options_.turn_mps);
    return FloorTail{std::move(fixes), filter};
  });
}

const Continuity::FloorHead& Continuity::floor_head(const Cluster& cluster,
                                                    const Segment& first) const {
  return heads_.get(cluster, first, [&] {
    Fixes fixes = cluster.path(first.start_s, first.fixes.front().time_s + kFloorHeadS, ticks_);
    if (fixes.empty()) fixes = {first.fixes.front()};
    const double log_density =
        WalkFilter(fixes.front(), options_.turn_mps).follow(fixes.begin() + 1, fixes.end());
    return FloorHead{std::move(fixes), log_density};
  });
}

// The cost of a gap in log odds. Several cameras seldom all miss somebody, and whoever walks off
// the site is gone.
double Continuity::cost_of_absence(WalkFilter tail, const Fix& last, const Fix& next,
                                   bool may_leave) const {
  constexpr double kMissCostPerS = 0.15;  // For each camera beyond two.
  constexpr double kLeavingCostPerM = 5;
  constexpr double kForeseenS = 2;
  const double unseen_s = next.time_s - last.time_s - 1 / ticks_.rate_hz;
  if (unseen_s <= 0) return 0;
  const FloorPoint from = tail.point();
  const int watching =
      context_.coverage.cameras_at({(from.x + next.point.x) / 2, (from.y + next.point.y) / 2},
                                   (last.time_s + next.time_s) / 2, context_.scene);
  tail.predict_to(last.time_s + std::min(unseen_s / 2, kForeseenS));
  return kMissCostPerS * std::max(0, watching - 2) * unseen_s +
         (may_leave
              ? 0
              : kLeavingCostPerM * std::min(context_.coverage.metres_outside(tail.point()), 2.0));
}

std::optional<Evidence> Continuity::on_floor(const Cluster& earlier, const Cluster& later,
                                             const Gap& gap) const {
  constexpr double kHopeless = -6;
  const FloorTail& tail = floor_tail(earlier, *gap.before);
  const FloorHead& head = floor_head(later, *gap.after);
  const Fix& last = tail.fixes.back();
  const Fix& next = head.fixes.front();
  if (next.time_s <= tail.fixes.front().time_s) return std::nullopt;
  WalkFilter filter =
      next.time_s > last.time_s
          ? tail.filter
          : filter_up_to(tail.fixes,
                         std::ranges::lower_bound(tail.fixes, next.time_s, {}, &Fix::time_s),
                         options_.turn_mps);
  filter.predict_to(next.time_s);
  const double prior =
      options_.gap_prior - std::max(0.0, next.time_s - last.time_s) / options_.patience_s;
  if (prior + filter.log_density(next) < kHopeless) return std::nullopt;
  // Without looks, whoever comes in next would be taken for who has just gone out.
  const bool may_leave = options_.follows_returns && !gap.before->tracklet.look_samples.empty() &&
                         !gap.after->tracklet.look_samples.empty();
  const double miss_m = distance(filter.point(), next.point);
  const double walking_on = filter.follow(head.fixes.begin(), head.fixes.end()) - head.log_density;
  return Evidence{prior + std::max(walking_on, log_density_after_turn(last, next)) -
                      cost_of_absence(tail.filter, last, next, may_leave),
                  gap.seconds(), miss_m};
}

std::optional<Evidence> Continuity::standing(const Cluster& earlier, const Cluster& later,
                                             const Gap& gap) const {
  constexpr double kSamePlaceHeights = 0.25;
  constexpr double kLongestStayS = 120;
  const Camera& camera = context_.scene.camera(gap.before->camera());
  const Detection& last = gap.before->tracklet.detections.back();
  const Detection& first = gap.after->tracklet.detections.front();
  const double apart = picture_distance(last.box, first.box);
  if (gap.seconds() <= 0 || camera.moving || apart > kSamePlaceHeights ||
      cut_sides(last.box, camera.size).left || cut_sides(last.box, camera.size).right)
    return std::nullopt;
  const double before_s = still_seconds(
      earlier.during(gap.before->end_s - kLongestStayS, gap.before->end_s), camera, last, true);
  const double after_s = still_seconds(
      later.during(gap.after->start_s, gap.after->start_s + kLongestStayS), camera, first, false);
  constexpr double kLeastStayS = 1.5;
  if (std::min(before_s, after_s) < kLeastStayS) return std::nullopt;
  // The longer somebody has stood still, the longer they are likely to stay.
  return Evidence{options_.gap_prior - 2 * gap.seconds() / (before_s + after_s) -
                      square(apart / kSamePlaceHeights),
                  gap.seconds(), kPersonHeightM * apart};
}

std::optional<Evidence> Continuity::across(const Cluster& earlier, const Cluster& later,
                                           const Gap& gap) const {
  const bool is_on_floor = !gap.before->fixes.empty() && !gap.after->fixes.empty();
  std::optional<Evidence> best;
  const auto consider = [&best](const std::optional<Evidence>& evidence) {
    if (evidence && (!best || evidence->log_odds > best->log_odds)) best = evidence;
  };
  if (is_on_floor && gap.seconds() <= horizon_s_) consider(on_floor(earlier, later, gap));
  if (gap.before->camera() != gap.after->camera()) return best;
  if (!is_on_floor || has_one_floor_view_) consider(picture_joins_.weigh(earlier, later, gap));
  consider(standing(earlier, later, gap));
  return best;
}

double Continuity::metres_beyond_reach(const Gap& gap) const {
  constexpr double kRunningMps = 3;
  const double run_m = kRunningMps * std::max(0.0, gap.seconds());
  if (!gap.before->fixes.empty() && !gap.after->fixes.empty()) {
    const Fix& last = gap.before->fixes.back();
    const Fix& next = gap.after->fixes.front();
    const FloorCovariance error = last.covariance + next.covariance;
    return std::max(0.0,
                    distance(last.point, next.point) - 2 * std::sqrt(error.xx + error.yy) - run_m);
  }
  if (gap.before->camera() != gap.after->camera() ||
      context_.scene.camera(gap.before->camera()).moving)
    return 0;
  const double heights = picture_distance(gap.before->last_box(), gap.after->first_box());
  return std::max(0.0, kPersonHeightM * (heights - 0.5) - run_m);
}

bool Continuity::leaves_site(const Cluster& cluster, const Segment& last) const {
  constexpr double kForeseenS = 2;
  WalkFilter filter = floor_tail(cluster, last).filter;
  filter.predict_to(last.end_s + kForeseenS);
  return context_.coverage.metres_outside(filter.point()) > 0;
}

}  // namespace floortrace
