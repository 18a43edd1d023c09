#include "core/identity/search.h"

#include <algorithm>
#include <queue>

#include "core/repair/joins.h"

namespace floortrace {
namespace {

std::uint64_t stamp_of_pair(const Cluster& a, const Cluster& b) {
  const auto [low, high] = std::minmax({a.stamp(), b.stamp()});
  return low * 0x2545F4914F6CDD1D + high;
}

}  // namespace

bool Search::is_free(int cluster) const {
  return is_free_.empty() ||
         std::ranges::any_of(partition_[cluster].members(),
                             [this](const Segment* member) { return is_free_[member->index()]; });
}

// None unless the merge is allowed, and its log odds are positive.
std::optional<Search::Candidate> Search::weigh(int a, int b) {
  const Cluster& one = partition_[a];
  const Cluster& other = partition_[b];
  const std::uint64_t stamps = stamp_of_pair(one, other);
  const auto [verdict, is_new] = verdicts_.try_emplace(stamps);
  std::optional<Evidence>& evidence = verdict->second;
  if (is_new && partition_.are_compatible(one, other)) evidence = judge_.weigh(one, other);
  if (!evidence || evidence->log_odds <= 0 || partition_.are_kept_apart(a, b)) return std::nullopt;
  return Candidate{one.first().index(), other.first().index(), *evidence, stamps};
}

std::vector<Search::Candidate> Search::candidates_by(Finder finder) {
  const Gallery gallery(partition_, neighbours_, judge_.horizon_s());
  std::vector<std::pair<int, int>> pairs;
  for (int a = 0; a < partition_.size(); ++a) {
    if (partition_[a].is_empty() || !is_free(a)) continue;
    monitor_.throw_if_stopped();
    for (const int b : (gallery.*finder)(partition_[a])) pairs.emplace_back(std::minmax(a, b));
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
    if (is_join) joins.push_back({each.a, each.b, each.evidence});
    return is_join;
  });
  for (const Join& join : choose_joins(joins, sureness)) {
    candidates.push_back({join.from, join.to, join.evidence,
                          stamp_of_pair(partition_[partition_.cluster_of(join.from)],
                                        partition_[partition_.cluster_of(join.to)])});
  }
  return candidates;
}

// A pair is weighed again if either side has grown meanwhile. Returns how many were merged.
int Search::merge_best_first(const std::vector<Candidate>& candidates, double sureness) {
  const auto is_worse = [](const Candidate& one, const Candidate& other) {
    return std::tie(one.evidence.log_odds, one.a, one.b) <
           std::tie(other.evidence.log_odds, other.a, other.b);
  };
  std::priority_queue queue(candidates.begin(), candidates.end(), is_worse);
  int count = 0;
  while (!queue.empty() && queue.top().evidence.log_odds > sureness) {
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
    merges_.push_back(link_between(partition_[a], partition_[b], best.evidence));
    partition_.unite(a, b);
    ++count;
  }
  return count;
}

void Search::merge(double sureness) {
  // Each merge tells more about speeds and looks, and so may settle others.
  constexpr int kPasses = 2;
  for (int pass = 0; pass < kPasses; ++pass) {
    std::vector<Candidate> at_once = candidates_by(&Gallery::standing_near);
    // Merge simultaneous clusters first. Successions are settled below, among all their rivals.
    std::erase_if(at_once, [](const Candidate& each) { return each.evidence.gap_s >= 0; });
    // Two clusters in one place at one time have no rivals, so a lower threshold will do.
    int count = merge_best_first(at_once, sureness / 4);
    count += merge_best_first(without_rivalled(candidates_by(&Gallery::all_candidates), sureness),
                              sureness);
    if (count == 0) return;
  }
}

}  // namespace floortrace
