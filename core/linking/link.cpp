#include "core/linking/link.h"

#include <algorithm>
#include <queue>
#include <utility>

#include "core/base/disjoint_sets.h"
#include "core/base/statistics.h"
#include "core/linking/agreement.h"
#include "core/linking/walk_filter.h"
#include "core/repair/joins.h"
namespace floortrace {
namespace {

constexpr double kHighestTickRateHz = 5;
// Fixes closer in time than this share their errors, and count as one.
constexpr double kErrorMemoryS = 1;
// What fusing many views cannot remove.
constexpr double kLeastErrorM = 0.08;
constexpr double kTailS = 3;
constexpr double kHeadS = 1.5;
// A hand-over may overlap briefly, where both cameras see the person worst.
constexpr double kHandoverOverlapS = 1;
constexpr double kHopeless = -6;
// Two cameras at once see a person from two sides.
constexpr double kOverlapLookWeight = 0.4;

class Linker {
 public:
  Linker(std::vector<Walker> walkers, const SceneClock& ticks, const Coverage& coverage,
         const AppearanceModel& appearance, const LinkOptions& options, const Monitor& monitor)
      : walkers_(std::move(walkers)),
        merged_(walkers_.size()),
        changes_(walkers_.size()),
        ticks_(ticks),
        coverage_(coverage),
        appearance_(appearance),
        options_(options),
        monitor_(monitor) {}

  // Agglomerates, best pair first. A pair is judged again if either side has grown meanwhile.
  void link_overlaps(double sureness) {
    struct Entry {
      double log_odds;
      int a;
      int b;
      int changes;
      bool operator<(const Entry& other) const {
        return std::tie(log_odds, a, b) < std::tie(other.log_odds, other.a, other.b);
      }
    };
    std::priority_queue<Entry> queue;
    const auto consider = [&](int a, int b) {
      monitor_.throw_if_stopped();
      const std::optional<Evidence> evidence = judge_overlap(walkers_[a], walkers_[b]);
      if (!evidence || evidence->log_odds < kLeastRivalOdds) return;
      linking_.passed_over.push_back(link_between(walkers_[a], walkers_[b], *evidence));
      if (evidence->log_odds > sureness)
        queue.push({evidence->log_odds, a, b, changes_[a] + changes_[b]});
    };
    for (const auto& [a, b] : pairs_that_meet()) consider(a, b);
    while (!queue.empty()) {
      const Entry best = queue.top();
      queue.pop();
      const int a = merged_.find(best.a);
      const int b = merged_.find(best.b);
      if (a == b) continue;
      if (a != best.a || b != best.b || changes_[a] + changes_[b] != best.changes) {
        consider(a, b);
      } else if (const std::optional<Evidence> evidence = judge_overlap(walkers_[a], walkers_[b])) {
        merge(a, b, *evidence);
      }
    }
  }

  void link_gaps(double sureness) {
    std::vector<Start> starts;
    for (int i = 0; i < std::ssize(walkers_); ++i) {
      if (!walkers_[i].fixes.empty()) starts.push_back(start_of(i));
    }
    std::ranges::stable_sort(starts, {}, &Start::time_s);
    std::vector<Join> candidates;
    for (const Start& start : starts) {
      monitor_.throw_if_stopped();
      add_continuations(start.walker, starts, candidates);
    }
    for (const Join& join : candidates) {
      linking_.passed_over.push_back(
          link_between(walkers_[join.from], walkers_[join.to], join.evidence));
    }
    for (const Join& join : choose_joins(candidates, sureness)) {
      const int a = merged_.find(join.from);
      const int b = merged_.find(join.to);
      if (a != b && !seen_together(walkers_[a], walkers_[b])) merge(a, b, join.evidence);
    }
  }

  Linking finish() {
    tidy_passed_over(linking_);
    return std::move(linking_);
  }

 private:
  struct Start {
    int walker = 0;
    double time_s = 0;
    Fixes::const_iterator head_end;
    double head_log_density = 0;  // Of all its fixes but the first, were it somebody new.
  };

  std::vector<std::pair<int, int>> pairs_that_meet() const {
    std::vector<std::pair<int, int>> pairs;
    for (const Encounter& each : find_encounters(walkers_, ticks_))
      pairs.emplace_back(each.a, each.b);
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    return pairs;
  }

  std::optional<Evidence> judge_overlap(const Walker& a, const Walker& b) const {
    if (seen_together(a, b)) return std::nullopt;
    const Walker& shorter = a.fixes.size() <= b.fixes.size() ? a : b;
    const Walker& longer = &shorter == &a ? b : a;
    const double slack_s = 0.5 / ticks_.rate_hz;
    double total = 0;
    double total_m = 0;
    double count = 0;
    for (auto fix =
             std::ranges::lower_bound(shorter.fixes, longer.start_s() - slack_s, {}, &Fix::time_s);
         fix != shorter.fixes.end(); ++fix) {
      const std::optional<Fix> other = longer.at(fix->time_s, slack_s);
      if (!other) break;
      const FloorCovariance spread =
          fix->covariance + other->covariance + round_covariance(kLeastErrorM);
      total += options_.overlap_prior +
               heavy_tailed_log_density(squared_mahalanobis(fix->point, other->point, spread),
                                        determinant(spread), 2);
      total_m += distance(fix->point, other->point);
      ++count;
    }
    if (count == 0) return std::nullopt;
    // Friends walk side by side for minutes, so time together counts for less and less.
    const double weight = 1 + std::log1p((count - 1) / ticks_.rate_hz / kErrorMemoryS);
    return Evidence{.log_odds = weight * total / count +
                                kOverlapLookWeight * appearance_.log_ratio(a.look, b.look),
                    .miss_m = total_m / count,
                    .appearance_distance = look_distance(a.look, b.look)};
  }

  Start start_of(int walker) const {
    const Fixes& fixes = walkers_[walker].fixes;
    const auto head_end =
        std::ranges::upper_bound(fixes, fixes.front().time_s + kHeadS, {}, &Fix::time_s);
    return {walker, fixes.front().time_s, head_end,
            WalkFilter(fixes.front(), options_.turn_mps).follow(fixes.begin() + 1, head_end)};
  }

  // The filter after the fixes that come before `end`, of which there must be one.
  WalkFilter tail_of(const Fixes& fixes, Fixes::const_iterator end) const {
    const auto first =
        std::ranges::lower_bound(fixes.begin(), end, (end - 1)->time_s - kTailS, {}, &Fix::time_s);
    WalkFilter filter(*first, options_.turn_mps);
    filter.follow(first + 1, end);
    return filter;
  }

  // After a sharp turn, all that the earlier walk says is that they cannot be far.
  static double log_density_after_turn(const Fix& last, const Fix& next) {
    constexpr double kTurnPenalty = 2;
    constexpr double kSpreadMps = 0.7;
    const FloorCovariance spread = last.covariance + next.covariance +
                                   round_covariance(kSpreadMps * (next.time_s - last.time_s));
    return heavy_tailed_log_density(squared_mahalanobis(last.point, next.point, spread),
                                    determinant(spread), 2) -
           kTurnPenalty;
  }

  // In log odds. Several cameras seldom all miss somebody, and whoever walks off the site is gone.
  double cost_of_absence(WalkFilter tail, double end_s, const Fix& next) const {
    constexpr double kMissCostPerS = 0.15;  // For each camera beyond two.
    constexpr double kLeavingCostPerM = 5;
    constexpr double kForeseenS = 2;
    const double unseen_s = next.time_s - end_s - 1 / ticks_.rate_hz;
    if (unseen_s <= 0) return 0;
    const FloorPoint last = tail.point();
    const int watching =
        coverage_.cameras_at({(last.x + next.point.x) / 2, (last.y + next.point.y) / 2});
    tail.predict_to(end_s + std::min(unseen_s / 2, kForeseenS));
    const double left_m = options_.follows_returns ? 0 : coverage_.metres_outside(tail.point());
    return kMissCostPerS * std::max(0, watching - 2) * unseen_s +
           kLeavingCostPerM * std::min(left_m, 2.0);
  }

  void add_continuations(int from, const std::vector<Start>& starts,
                         std::vector<Join>& candidates) const {
    const Walker& earlier = walkers_[from];
    const WalkFilter tail = tail_of(earlier.fixes, earlier.fixes.end());
    const double soonest_s = std::max(earlier.start_s(), earlier.end_s() - kHandoverOverlapS);
    for (auto start = std::ranges::upper_bound(starts, soonest_s, {}, &Start::time_s);
         start != starts.end() && start->time_s <= earlier.end_s() + options_.max_gap_s; ++start) {
      const Walker& later = walkers_[start->walker];
      if (later.end_s() <= earlier.end_s()) continue;
      const double gap_s = start->time_s - earlier.end_s();
      WalkFilter filter =
          gap_s > 0 ? tail
                    : tail_of(earlier.fixes, std::ranges::lower_bound(earlier.fixes, start->time_s,
                                                                      {}, &Fix::time_s));
      filter.predict_to(start->time_s);
      double log_odds = options_.gap_prior - std::max(0.0, gap_s) / options_.patience_s;
      if (log_odds + filter.log_density(later.fixes.front()) < kHopeless ||
          seen_together(earlier, later))
        continue;
      const double miss_m = distance(filter.point(), later.fixes.front().point);
      const double walking_on =
          filter.follow(later.fixes.begin(), start->head_end) - start->head_log_density;
      log_odds +=
          std::max(walking_on, log_density_after_turn(earlier.fixes.back(), later.fixes.front()));
      log_odds += appearance_.log_ratio(earlier.look, later.look) -
                  cost_of_absence(tail, earlier.end_s(), later.fixes.front());
      if (log_odds < kLeastRivalOdds) continue;
      candidates.push_back({from,
                            start->walker,
                            {log_odds, gap_s, miss_m, look_distance(earlier.look, later.look)}});
    }
  }

  void merge(int a, int b, const Evidence& evidence) {
    linking_.made.push_back(link_between(walkers_[a], walkers_[b], evidence));
    const int kept = merged_.unite(a, b);
    walkers_[kept].absorb(std::exchange(walkers_[a + b - kept], {}), ticks_);
    ++changes_[kept];
  }

  std::vector<Walker> walkers_;  // One that has been merged into another is left empty.
  DisjointSets merged_;
  std::vector<int> changes_;
  Linking linking_;
  SceneClock ticks_;
  const Coverage& coverage_;
  const AppearanceModel& appearance_;
  const LinkOptions& options_;
  const Monitor& monitor_;
};

}  // namespace

SceneClock linking_clock(const Scene& scene) {
  const double scene_hz = scene.clock().rate_hz;
  return {scene_hz / std::ceil(scene_hz / kHighestTickRateHz)};
}

std::vector<Walker> walkers_of(const Scene& scene, const std::vector<Tracklet>& tracklets,
                               const std::vector<Link>& made, const AppearanceModel& appearance) {
  const SceneClock ticks = linking_clock(scene);
  std::vector<Walker> walkers;
  for (const std::vector<TrackletId>& group : linked_groups(tracklets.size(), made)) {
    Walker walker;
    Fixes all;
    for (const TrackletId id : group) {
      const Tracklet& tracklet = tracklets[number_of(id)];
      const FrameClock& clock = scene.camera(tracklet.camera).clock;
      walker.spans.push_back({id, tracklet.camera, clock.time_of(tracklet.first_frame()),
                              clock.time_of(tracklet.last_frame())});
      walker.look.add(appearance.look_of(tracklet.camera, tracklet.detections));
      for (const Footing& foot : tracklet.feet) all.push_back(fix_of(foot, clock));
    }
    std::ranges::sort(walker.spans, {}, &Span::start_s);
    std::ranges::sort(all, {}, &Fix::time_s);
    walker.fixes = thinned(all, ticks);
    walker.fixes.shrink_to_fit();
    walkers.push_back(std::move(walker));
  }
  const FloorCovariance disagreement = round_covariance(measure_disagreement(walkers, ticks));
  for (Walker& walker : walkers) {
    for (Fix& fix : walker.fixes) fix.covariance = fix.covariance + disagreement;
  }

  return walkers;
}

Linking link_on_floor(std::vector<Walker> walkers, const SceneClock& ticks,
                      const Coverage& coverage, const AppearanceModel& appearance,
                      const LinkOptions& options, const Monitor& monitor) {
  Linker linker(std::move(walkers), ticks, coverage, appearance, options, monitor);
  for (const double sureness : kJoinRounds) {
    linker.link_overlaps(sureness / 4);
    linker.link_gaps(sureness);
  }
  linker.link_overlaps(0);
  return linker.finish();
}

}  // namespace floortrace
