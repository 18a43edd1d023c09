#include "core/identity/neighbours.h"

#include <algorithm>

namespace floortrace {

namespace {

// A pair that is less likely is not worth scoring.
constexpr double kLeastOdds = -5;
// A speed is taken from so many of the last fixes or boxes.
constexpr std::size_t kStepsForSpeed = 6;

bool is_within_reach(double metres, double own_mps, double gap_s) {
  constexpr double kSlackM = 3;
  constexpr double kBriskMps = 1.8;
  return metres <= kSlackM + std::max(kBriskMps, 1.3 * own_mps) * std::max(0.0, gap_s);
}

bool may_go_on_in_picture(const Segment& before, const Segment& after) {
  if (before.camera() != after.camera()) return false;
  const std::vector<Detection>& boxes = before.tracklet.detections;
  if (!before.is_in_fixed_view || boxes.size() < 2) return true;
  const Detection& last = boxes.back();
  const Detection& earlier = boxes[boxes.size() - std::min(boxes.size(), kStepsForSpeed)];
  const double metres_per_px = kStatureM / std::max(last.box.height, after.first_box().height);
  const double seconds = (before.end_s - before.start_s) * (last.frame - earlier.frame) /
                         (last.frame - boxes.front().frame);
  return is_within_reach(
      metres_per_px * distance(last.box.centre(), after.first_box().centre()),
      metres_per_px * distance(earlier.box.centre(), last.box.centre()) / seconds,
      after.start_s - before.end_s);
}

// A cheap gate that passes every pair whose walk could be followed from `before` to `after`.
bool may_go_on(const Segment& before, const Segment& after) {
  if (before.fixes.empty() || after.fixes.empty()) return may_go_on_in_picture(before, after);
  const Fix& last = before.fixes.back();
  const Fix& earlier =
      before.fixes[before.fixes.size() - std::min(before.fixes.size(), kStepsForSpeed)];
  return is_within_reach(
      distance(last.point, after.fixes.front().point),
      distance(earlier.point, last.point) / std::max(0.5, last.time_s - earlier.time_s),
      after.start_s - before.end_s);
}

}  // namespace

void keep_likeliest(std::vector<Neighbour>& neighbours) {
  constexpr std::size_t kMost = 8;
  std::erase_if(neighbours, [](const Neighbour& each) { return each.log_odds < kLeastOdds; });
  std::ranges::stable_sort(neighbours, std::greater(), &Neighbour::log_odds);
  neighbours.resize(std::min(neighbours.size(), kMost));
}

Neighbours::Neighbours(const std::vector<Segment>& segments,
                       const std::vector<Encounter>& encounters, const Judge& judge)
    : continuity_(judge.continuity()),
      beside_(segments.size()),
      long_before_(segments.size()),
      long_after_(segments.size()) {
  find_long_misses(segments);
  std::vector<std::pair<int, int>> pairs;
  pairs.reserve(encounters.size());
  for (const Encounter& each : encounters) pairs.emplace_back(each.a, each.b);
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  for (const auto& [a, b] : pairs) {
    const std::optional<Meeting> meeting = judge.together(segments[a], segments[b]);
    if (!meeting || !meeting->miss_m) continue;
    beside_[a].push_back({&segments[b], meeting->log_odds});
    beside_[b].push_back({&segments[a], meeting->log_odds});
  }
  std::ranges::for_each(beside_, keep_likeliest);
}

void Neighbours::find_long_misses(const std::vector<Segment>& segments) {
  Members by_start;
  for (const Segment& segment : segments) {
    if (!segment.is_empty()) by_start.push_back(&segment);
  }
  std::ranges::sort(by_start, starts_before);
  for (const Segment* before : by_start) {
    for (auto after = std::ranges::upper_bound(by_start, before->end_s + kWalkHorizonS, {},
                                               &Segment::start_s);
         after != by_start.end() && (*after)->start_s <= before->end_s + kLongestMissS; ++after) {
      if (!continuity_.is_in_one_spot({before, *after})) continue;
      long_after_[before->index()].push_back(*after);
      long_before_[(*after)->index()].push_back(before);
    }
  }
}

std::optional<double> Neighbours::odds_across(const Gap& gap) const {
  constexpr std::size_t kMostRemembered = 1'000'000;
  const Segment& before = *gap.before;
  const Segment& after = *gap.after;
  if (!starts_before(&before, &after) || after.end_s <= before.end_s) return std::nullopt;
  const bool is_in_one_spot = continuity_.is_in_one_spot(gap);
  if (!is_in_one_spot && !may_go_on(before, after) && continuity_.watched_s(gap) == gap.seconds())
    return std::nullopt;
  return remembered(odds_, key_of_pair(before.index(), after.index()), kMostRemembered, [&] {
    const std::optional<Evidence> walk = continuity_.between(before, after);
    // Whether somebody has stood there for long may show only in their other segments.
    if (is_in_one_spot)
      return std::optional(std::max(kLeastOdds, walk ? walk->log_odds : kLeastOdds));
    return walk ? std::optional(walk->log_odds) : std::nullopt;
  });
}

}  // namespace floortrace
