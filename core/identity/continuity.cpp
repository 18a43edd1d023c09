#include "core/identity/continuity.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/identity/memo.h"

namespace floortrace {
namespace {

constexpr double kFloorHeadS = 1.5;
constexpr std::size_t kMostEnds = 50'000;
constexpr std::size_t kMostVerdicts = 1'000'000;
constexpr double kSamePlaceHeights = 0.25;
constexpr double kTurnPenalty = 2;
// After a camera has looked away for longer, only looks can tell who is still there.
constexpr double kLongestLookAwayS = 30;

std::uint64_t key_of(const Segment* end, const Members& members) {
  return key_of_pair(stamp_of(members), end->index());
}

// Those after the gap that are seen at once with the first. The others have gaps of their own, and
// would be counted twice.
Members arriving_at(const Junction& junction) {
  return {
      junction.after.begin(),
      std::ranges::upper_bound(junction.after, junction.gap.after->end_s, {}, &Segment::start_s)};
}

// The hypothesis of a sharp turn in the gap: the earlier walk then only says that the person cannot
// be far.
double log_density_after_turn(const Fix& last, const Fix& next) {
  constexpr double kSpreadMps = 0.7;
  const FloorCovariance spread = last.covariance + next.covariance +
                                 round_covariance(kSpreadMps * (next.time_s - last.time_s));
  return heavy_tailed_log_density(squared_mahalanobis(last.point, next.point, spread),
                                  determinant(spread), 2);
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

}  // namespace

std::optional<Evidence> either(const std::optional<Evidence>& a, const std::optional<Evidence>& b) {
  if (!a || !b) return a ? a : b;
  Evidence sum = a->log_odds >= b->log_odds ? *a : *b;
  sum.log_odds += std::log1p(std::exp(-std::abs(a->log_odds - b->log_odds)));
  return sum;
}

Continuity::Continuity(const SolverContext& context)
    : context_(context),
      options_(context.options.link),
      ticks_(linking_clock(context.scene)),
      has_one_floor_view_(std::ranges::count_if(context.scene.cameras, &Camera::is_calibrated) <
                          2) {}

Box Continuity::steadied(CameraId camera, const Detection& detection) const {
  if (!context_.run.motions.contains(camera)) return detection.box;
  const auto [entry, is_new] = histories_.try_emplace(camera);
  if (is_new) entry->second = {context_.scene.camera(camera), context_.run.motion_of(camera), {}};
  return entry->second.as_calibrated(detection).value();
}

// For how long the members' boxes stay by `box`, going away from it in time.
double Continuity::still_seconds(const Members& members, const Camera& camera, const Detection& box,
                                 bool backwards, double enough_s) const {
  constexpr double kStillHeights = 0.2;
  std::vector<const Tracklet*> own = tracklets_in(camera.id, members);
  if (backwards) std::ranges::reverse(own);
  const auto seconds_to = [&](int frame) {
    return std::abs(camera.clock.time_of(frame) - camera.clock.time_of(box.frame));
  };
  const Box place = steadied(camera.id, box);
  double seconds = 0;
  for (const Tracklet* tracklet : own) {
    const std::vector<Detection>& all = tracklet->detections;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const Detection& each = all[backwards ? all.size() - 1 - i : i];
      if (picture_distance(steadied(camera.id, each), place) > kStillHeights) return seconds;
      seconds = seconds_to(each.frame);
      if (seconds >= enough_s) return enough_s;
    }
  }
  return seconds;
}

double Continuity::seconds_away(const Gap& gap, double from_s, double to_s) const {
  if (context_.run.off_floor.empty() || gap.before->camera() != gap.after->camera() ||
      gap.seconds() <= 0 || to_s <= from_s || to_s - from_s > kLongestLookAwayS)
    return 0;
  const Camera& camera = context_.scene.camera(gap.before->camera());
  const FrameClock& clock = camera.clock;
  // Whoever has walked out of the picture a while before was not lost to the trip.
  const int last = gap.before->tracklet.last_frame();
  if (is_at_edge(gap.before->last_box(), camera.size) &&
      count_frames_away({last, clock.nearest_frame(gap.before->end_s + 1) + 1}, camera,
                        context_.run) == 0)
    return 0;
  return count_frames_away({clock.nearest_frame(from_s) + 1, clock.nearest_frame(to_s)}, camera,
                           context_.run) /
         clock.rate_hz;
}

double Continuity::watched_s(const Gap& gap) const {
  return gap.seconds() - seconds_away(gap, gap.before->end_s, gap.after->start_s);
}

double Continuity::reach_s(const Gap& gap) const {
  // Having stood for so many times the gap is as good as having stood for ever.
  constexpr double kStayInGaps = 5;
  return is_in_one_spot(gap)
             ? std::clamp(kStayInGaps * gap.seconds(), kJunctionReachS, kLongestMissS)
             : kJunctionReachS;
}

std::optional<Evidence> Continuity::at_once(const Segment& a, const Segment& b) const {
  // Across a gap this short, where somebody stood can be guessed.
  constexpr double kBridgedS = 2;
  const double slack_s = 0.5 / ticks_.rate_hz;
  const bool is_a_shorter = a.end_s - a.start_s <= b.end_s - b.start_s;
  const Fixes& shorter = (is_a_shorter ? a : b).fixes;
  const Fixes& longer = (is_a_shorter ? b : a).fixes;
  if (longer.empty()) return std::nullopt;
  double total = 0;
  double total_m = 0;
  double count = 0;
  for (const Fix& fix : shorter) {
    const std::optional<Fix> other = fix_at(longer, fix.time_s, slack_s, kBridgedS);
    if (!other) continue;
    const FloorCovariance spread =
        fix.covariance + other->covariance + round_covariance(options_.place_error_m);
    total += options_.overlap_prior +
             heavy_tailed_log_density(squared_mahalanobis(fix.point, other->point, spread),
                                      determinant(spread), 2);
    total_m += distance(fix.point, other->point);
    ++count;
  }
  if (count == 0) return std::nullopt;
  // Friends walk side by side for minutes, so time together counts for less and less.
  const double weight = std::sqrt(count / ticks_.rate_hz / options_.place_memory_s);
  return Evidence{weight * total / count, -count / ticks_.rate_hz, total_m / count};
}

const Continuity::FloorTail& Continuity::floor_tail(const Junction& junction) const {
  const Segment& last = *junction.gap.before;
  return remembered(floor_tails_, key_of(&last, junction.before), kMostEnds, [&] {
    Fixes fixes =
        path_of(junction.before, last.fixes.back().time_s - kJunctionReachS, last.end_s, ticks_);
    if (fixes.empty()) fixes = {last.fixes.back()};
    const WalkFilter filter = filter_up_to(fixes, fixes.end(), options_.turn_mps);
    return FloorTail{std::move(fixes), filter};
  });
}

const Continuity::FloorHead& Continuity::floor_head(const Junction& junction) const {
  const Segment& first = *junction.gap.after;
  const Members arriving = arriving_at(junction);
  return remembered(floor_heads_, key_of(&first, arriving), kMostEnds, [&] {
    Fixes fixes =
        path_of(arriving, first.start_s, first.fixes.front().time_s + kFloorHeadS, ticks_);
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

std::optional<Evidence> Continuity::on_floor(const Junction& junction) const {
  constexpr double kHopeless = -6;
  const Gap& gap = junction.gap;
  const FloorTail& tail = floor_tail(junction);
  const FloorHead& head = floor_head(junction);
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
  const double away_s = seconds_away(gap, last.time_s, next.time_s);
  // A camera's trip loses everybody, where a post hides few. And in so long a time many turn.
  constexpr double kTripBonus = 1.5;
  const double by_trip = 1 - std::exp(-away_s / options_.patience_s);
  const double prior = options_.gap_prior + kTripBonus * by_trip -
                       std::max(0.0, next.time_s - last.time_s - away_s) / options_.patience_s;
  if (away_s == 0 && prior + filter.log_density(next) < kHopeless) return std::nullopt;
  const double turning = log_density_after_turn(last, next) - kTurnPenalty * (1 - by_trip);
  // Without looks, whoever comes in next would be taken for who has just gone out.
  const bool may_leave = options_.follows_returns && !gap.before->tracklet.look_samples.empty() &&
                         !gap.after->tracklet.look_samples.empty();
  const double miss_m = distance(filter.point(), next.point);
  const double walking_on = filter.follow(head.fixes.begin(), head.fixes.end()) - head.log_density;
  return Evidence{
      prior + std::max(walking_on, turning) - cost_of_absence(tail.filter, last, next, may_leave),
      gap.seconds(), miss_m};
}

std::optional<Evidence> Continuity::in_picture(const Junction& junction) const {
  const Gap& gap = junction.gap;
  ReconnectOptions options = context_.options.reconnect;
  const double seconds = watched_s(gap);
  if (!options.enabled || gap.seconds() <= 0 || seconds > options.max_gap_s) return std::nullopt;
  options.prior += (gap.seconds() - seconds) / options.patience_s;
  const CameraId camera = gap.before->camera();
  const PictureWalk walk(context_.scene.camera(camera), context_.run.motion_of(camera),
                         context_.options.box_motion, options);
  PictureWalk::Tail tail =
      remembered(picture_tails_, key_of(gap.before, junction.before), kMostEnds, [&] {
        std::vector<const Tracklet*> before = tracklets_in(camera, junction.before);
        std::ranges::stable_sort(before, {}, &Tracklet::last_frame);
        return walk.tail_of(before);
      });
  // The edge of another view is not where people leave.
  if (seconds < gap.seconds()) tail.ends_at_edge = false;
  return walk.weigh(tail, remembered(picture_heads_, stamp_of(*gap.after), kMostEnds,
                                     [&] { return walk.head_of({&gap.after->tracklet}); }));
}

bool Continuity::is_in_one_spot(const Gap& gap) const {
  if (gap.before->camera() != gap.after->camera() || gap.seconds() <= 0) return false;
  const Box last = steadied(gap.before->camera(), gap.before->tracklet.detections.back());
  const Box first = steadied(gap.after->camera(), gap.after->tracklet.detections.front());
  // Most pairs are far apart, which this sees at little cost.
  if (std::abs(last.left - first.left) > last.height + last.width) return false;
  const Camera& camera = context_.scene.camera(gap.before->camera());
  return !camera.moving && picture_distance(last, first) <= kSamePlaceHeights &&
         !cut_sides(last, camera.size).left && !cut_sides(last, camera.size).right;
}

std::optional<Evidence> Continuity::standing(const Junction& junction) const {
  const Gap& gap = junction.gap;
  if (!is_in_one_spot(gap)) return std::nullopt;
  const Camera& camera = context_.scene.camera(gap.before->camera());
  const Detection& last = gap.before->tracklet.detections.back();
  const Detection& first = gap.after->tracklet.detections.front();
  const double apart = picture_distance(steadied(camera.id, last), steadied(camera.id, first));
  const double before_s = still_seconds(junction.before, camera, last, true, reach_s(gap));
  const double after_s = still_seconds(junction.after, camera, first, false, reach_s(gap));
  constexpr double kLeastStayS = 1.5;
  if (std::min(before_s, after_s) < kLeastStayS) return std::nullopt;
  // The longer somebody has stood still, the longer they are likely to stay.
  return Evidence{options_.gap_prior - 2 * gap.seconds() / (before_s + after_s) -
                      square(apart / kSamePlaceHeights),
                  gap.seconds(), kStatureM * apart};
}

std::optional<Continuity::Verdict> Continuity::unseen_way(const Junction& junction) const {
  const Gap& gap = junction.gap;
  const bool is_on_floor = !gap.before->fixes.empty() && !gap.after->fixes.empty();
  const bool is_in_one_camera = gap.before->camera() == gap.after->camera();
  std::optional<Evidence> walk;
  if (is_on_floor && watched_s(gap) <= kWalkHorizonS) walk = on_floor(junction);
  // The floor and the picture measure one walk, so the clearer of them stands for it.
  if (is_in_one_camera && (!is_on_floor || has_one_floor_view_)) {
    const std::optional<Evidence> seen = in_picture(junction);
    if (seen && (!walk || seen->log_odds > walk->log_odds)) walk = seen;
  }
  const std::optional<Evidence> way = either(walk, standing(junction));
  return way ? std::optional(Verdict{way->log_odds, way->miss_m.value()}) : std::nullopt;
}

std::optional<Evidence> Continuity::across(const Junction& junction) const {
  const Gap& gap = junction.gap;
  if (watched_s(gap) > std::max(kWalkHorizonS, context_.options.reconnect.max_gap_s) &&
      !is_in_one_spot(gap))
    return std::nullopt;
  const std::optional<Verdict>& verdict = remembered(
      verdicts_,
      key_of_pair(key_of(gap.before, junction.before), key_of(gap.after, junction.after)),
      kMostVerdicts, [&] { return unseen_way(junction); });
  if (!verdict) return std::nullopt;
  const bool is_on_floor = !gap.before->fixes.empty() && !gap.after->fixes.empty();
  return Evidence{
      verdict->log_odds + options_.walk_bonus + (is_on_floor ? options_.floor_walk_bonus : 0),
      gap.seconds(), verdict->miss_m};
}

std::optional<Evidence> Continuity::between(const Segment& before, const Segment& after) const {
  const Gap gap{&before, &after};
  const std::optional<Verdict> verdict = unseen_way({gap, {&before}, {&after}});
  if (!verdict) return std::nullopt;
  return Evidence{verdict->log_odds, gap.seconds(), verdict->miss_m};
}

double Continuity::metres_beyond_reach(const Gap& gap) const {
  constexpr double kRunningMps = 3;
  const double run_m = kRunningMps * std::max(0.0, gap.seconds());
  if (!gap.before->fixes.empty() && !gap.after->fixes.empty()) {
    const Fix& last = gap.before->fixes.back();
    const Fix& next = gap.after->fixes.front();
    const FloorCovariance error = last.covariance + next.covariance;
    // They may have been followed, off the floor, through a camera's trip.
    const double unplaced_s = seconds_away(gap, last.time_s, gap.before->end_s) +
                              seconds_away(gap, gap.after->start_s, next.time_s);
    return std::max(0.0, distance(last.point, next.point) - 2 * std::sqrt(error.xx + error.yy) -
                             run_m - kRunningMps * unplaced_s);
  }
  if (gap.before->camera() != gap.after->camera() ||
      context_.scene.camera(gap.before->camera()).moving)
    return 0;
  const double heights =
      picture_distance(steadied(gap.before->camera(), gap.before->tracklet.detections.back()),
                       steadied(gap.after->camera(), gap.after->tracklet.detections.front()));
  return std::max(0.0, kStatureM * (heights - 0.5) - run_m);
}

bool Continuity::leaves_site(const Junction& junction) const {
  constexpr double kForeseenS = 2;
  WalkFilter filter = floor_tail(junction).filter;
  filter.predict_to(junction.gap.before->end_s + kForeseenS);
  return context_.coverage.metres_outside(filter.point()) > 0;
}

}  // namespace floortrace
