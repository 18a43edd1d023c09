#include "core/identity/search.h"

#include <algorithm>
#include <queue>

#include "core/identity/memo.h"
#include "core/repair/joins.h"

namespace floortrace {
namespace {

std::uint64_t stamp_of_pair(const Cluster& a, const Cluster& b) {
  const auto [low, high] = std::minmax({a.stamp(), b.stamp()});
  return key_of_pair(low, high);
}

}  // namespace

// None unless the merge is allowed, and it raises the total.
std::optional<Search::Candidate> Search::weigh(int a, int b) {
  const Cluster& one = partition_[a];
  const Cluster& other = partition_[b];
  const auto is_impossible = [this](const Segment& mine, const Segment& theirs) {
    // No look makes up for this much.
    constexpr double kHopelessOdds = -25;
    return judge_.together(mine, theirs).value_or(Meeting()).log_odds < kHopelessOdds;
  };
  if (partition_.are_kept_apart(a, b) || find_concurrent(one, other, is_impossible))
    return std::nullopt;
  const double gain = judge_.gain(one.members(), other.members());
  if (gain <= 0) return std::nullopt;
  return Candidate{one.first().index(), other.first().index(), gain, stamp_of_pair(one, other)};
}

std::vector<Search::Candidate> Search::candidates(bool are_seen_at_once) {
  std::optional<Gallery> gallery;
  if (!are_seen_at_once) gallery.emplace(partition_, neighbours_);
  std::vector<std::pair<int, int>> pairs;
  for (int a = 0; a < partition_.size(); ++a) {
    if (partition_[a].is_empty()) continue;
    monitor_.throw_if_stopped();
    for (const int b : gallery ? gallery->all_candidates(partition_[a])
                               : clusters_beside(partition_[a], partition_, neighbours_))
      pairs.emplace_back(std::minmax(a, b));
  }
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  std::vector<Candidate> candidates;
  for (auto [a, b] : pairs) {
    monitor_.throw_if_stopped();
    if (starts_before(&partition_[b].first(), &partition_[a].first())) std::swap(a, b);
    if (const std::optional<Candidate> candidate = weigh(a, b)) candidates.push_back(*candidate);
  }
  return candidates;
}

// An end has only one successor, so candidates that compete for an end or a start wait until one
// clearly leads.
std::vector<Search::Candidate> Search::without_rivalled(std::vector<Candidate> candidates,
                                                        double sureness) const {
  std::vector<Join> joins;
  std::erase_if(candidates, [&](const Candidate& each) {
    const bool is_join = follows(partition_[partition_.cluster_of(each.b)],
                                 partition_[partition_.cluster_of(each.a)]);
    if (is_join) joins.push_back({each.a, each.b, {each.gain}});
    return is_join;
  });
  for (const Join& join : choose_joins(joins, sureness)) {
    candidates.push_back({join.from, join.to, join.evidence.log_odds,
                          stamp_of_pair(partition_[partition_.cluster_of(join.from)],
                                        partition_[partition_.cluster_of(join.to)])});
  }
  return candidates;
}

// A pair is weighed again if either side has grown meanwhile. Returns how many were merged.
int Search::merge_best_first(const std::vector<Candidate>& candidates, double sureness) {
  const auto is_worse = [](const Candidate& one, const Candidate& other) {
    return std::tie(one.gain, one.a, one.b) < std::tie(other.gain, other.a, other.b);
  };
  std::priority_queue queue(candidates.begin(), candidates.end(), is_worse);
  int count = 0;
  while (!queue.empty() && queue.top().gain > sureness) {
    monitor_.throw_if_stopped();
    const Candidate best = queue.top();
    queue.pop();
    const int a = partition_.cluster_of(best.a);
    const int b = partition_.cluster_of(best.b);
    if (a == b) continue;
    if (stamp_of_pair(partition_[a], partition_[b]) != best.stamps) {
      if (const std::optional<Candidate> anew = weigh(a, b)) queue.push(*anew);
      continue;
    }
    partition_.unite(a, b);
    ++count;
  }
  return count;
}

int Search::merge(double sureness) {
  // Each merge tells more about speeds and looks, and so may settle others.
  constexpr int kPasses = 2;
  int total = 0;
  for (int pass = 0; pass < kPasses; ++pass) {
    // Merge simultaneous clusters first. Successions are settled below, among all their rivals.
    // Two clusters in one place at one time have no rivals, so a lower threshold will do.
    int count = merge_best_first(candidates(true), sureness / 4);
    count += merge_best_first(without_rivalled(candidates(false), sureness), sureness);
    if (count == 0) break;
    total += count;
  }
  return total;
}

}  // namespace floortrace
