#include "core/alignment/walks.h"

#include <algorithm>
#include <set>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

std::int64_t step_at(double time_s) {
  return std::llround(time_s / Walks::kStepS);
}

// A line through the fixes within `reach_s`, the nearer ones counting for more. None in a gap.
std::optional<WalkPoint> smoothed_at(const Fixes& fixes, double time_s, double reach_s) {
  const auto first = std::ranges::upper_bound(fixes, time_s - reach_s, {}, &Fix::time_s);
  const auto end = std::ranges::lower_bound(fixes, time_s + reach_s, {}, &Fix::time_s);
  if (end - first < 2 || first->time_s > time_s || (end - 1)->time_s < time_s) return std::nullopt;
  double total = 0;
  double mean_s = 0;
  double mean_square_s = 0;
  FloorPoint mean;
  FloorPoint moment;
  FloorCovariance covariance;
  for (const Fix& fix : std::span(first, end)) {
    const double after_s = fix.time_s - time_s;
    const double weight = 1 - std::abs(after_s) / reach_s;
    const FloorPoint point = fix.point - first->point;
    total += weight;
    mean_s += weight * after_s;
    mean_square_s += weight * square(after_s);
    mean = mean + weight * point;
    moment = moment + weight * after_s * point;
    covariance = covariance + weight * fix.covariance;
  }
  const double variance_s2 = mean_square_s / total - square(mean_s / total);
  if (variance_s2 < square(0.1 * reach_s)) return std::nullopt;
  const FloorPoint velocity = 1 / (total * variance_s2) * (moment - mean_s / total * mean);
  return WalkPoint{time_s, first->point + 1 / total * (mean - mean_s * velocity), velocity,
                   1 / total * covariance};
}

}  // namespace

std::int64_t cell_of(FloorPoint point, double side_m, int right, int up) {
  constexpr double kMostCells = 1e9;
  const auto along = [=](double metres) {
    return static_cast<std::int64_t>(
        std::clamp(std::floor(metres / side_m), -kMostCells, kMostCells));
  };
  return (along(point.x) + right) * (std::int64_t{1} << 32) + along(point.y) + up;
}

void Walks::add(const Fixes& fixes, double rate_hz) {
  if (fixes.size() < 2) return;
  const double reach_s = std::max(0.7, 1.5 / rate_hz);
  const std::size_t first = points_.size();
  for (std::int64_t step = step_at(fixes.front().time_s); step <= step_at(fixes.back().time_s);
       ++step) {
    std::optional<WalkPoint> point =
        smoothed_at(fixes, kStepS * static_cast<double>(step), reach_s);
    if (!point) continue;
    point->walk = walk_count_;
    by_step_[step].push_back(static_cast<int>(points_.size()));
    ++visits_[cell_of(point->point, 1)];
    points_.push_back(*point);
  }
  constexpr std::size_t kStepsASecond = 5;
  for (std::size_t i = first + kStepsASecond; i + kStepsASecond < points_.size(); ++i) {
    const WalkPoint& before = points_[i - kStepsASecond];
    const WalkPoint& after = points_[i + kStepsASecond];
    if (after.time_s - before.time_s < 2 + kStepS / 2)
      points_[i].stride = after.point - before.point;
  }
  ++walk_count_;
}

std::vector<WalkPoint> Walks::sample(std::size_t count, bool only_moving) const {
  const auto is_wanted = [only_moving](const WalkPoint& each) {
    return !only_moving || each.is_moving();
  };
  const auto all = static_cast<std::size_t>(std::ranges::count_if(points_, is_wanted));
  std::vector<WalkPoint> some;
  std::size_t seen = 0;
  for (const WalkPoint& each : points_) {
    if (is_wanted(each) && some.size() * all < ++seen * count) some.push_back(each);
  }
  return some;
}

std::optional<Walks::Match> Walks::nearest(const WalkPoint& wanted, double tolerance_m) const {
  const auto present = by_step_.find(step_at(wanted.time_s));
  if (present == by_step_.end()) return std::nullopt;
  const double ahead_s = wanted.time_s - points_[present->second.front()].time_s;
  const WalkPoint* best = nullptr;
  double least = INFINITY;
  for (const int index : present->second) {
    const WalkPoint& each = points_[index];
    const FloorPoint apart = each.point + ahead_s * each.velocity - wanted.point;
    const FloorPoint faster = each.velocity - wanted.velocity;
    const double cost = dot(apart, apart) + dot(faster, faster);
    if (cost < least) std::tie(least, best) = std::pair(cost, &each);
  }
  if (best == nullptr) return std::nullopt;
  Match match{*best, least / square(tolerance_m)};
  match.found.time_s = wanted.time_s;
  match.found.point = best->point + ahead_s * best->velocity;
  return match;
}

bool Walks::covers(const WalkPoint& point) const {
  constexpr int kFewestVisits = 3;
  const auto visited = visits_.find(cell_of(point.point, 1));
  return visited != visits_.end() && visited->second >= kFewestVisits &&
         by_step_.contains(step_at(point.time_s));
}

Agreement agreement_of(const std::vector<WalkPoint>& points, double each_s,
                       const Walks& reference) {
  Agreement agreement;
  std::set<int> walks;
  std::vector<double> misses_m;
  for (const WalkPoint& each : points) {
    if (!reference.covers(each)) continue;
    agreement.covered_s += each_s;
    const std::optional<Walks::Match> match = reference.nearest(each, 0.45 + each.spread_m());
    if (!match || match->cost > 1) continue;
    agreement.matched_s += each_s;
    walks.insert(each.walk);
    misses_m.push_back(distance(each.point, match->found.point));
  }
  agreement.matched_walks = static_cast<int>(walks.size());
  if (!misses_m.empty()) agreement.typical_miss_m = median(misses_m);
  return agreement;
}

}  // namespace floortrace
