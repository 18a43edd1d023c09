#include "core/identity/mending.h"

#include <algorithm>
#include <set>

namespace floortrace {
namespace {

// The least gain in log odds for a change. Without it, changes could go on for ever.
constexpr double kLeastGain = 1.5;
// The same for a change at a gap, whose evidence is of whole walks on both sides.
constexpr double kLeastRegret = 1;

double seconds_of(const Members& members) {
  double seconds = 0;
  for (const Segment* member : members) seconds += member->end_s - member->start_s;
  return seconds;
}

}  // namespace

bool Mender::is_tied(const Members& members) const {
  return std::ranges::any_of(members,
                             [this](const Segment* member) { return partition_.is_tied(*member); });
}

void Mender::reassign(const Cluster& unit, const Gallery& gallery) {
  const int home = partition_.cluster_of(unit.first());
  if (unit.members().size() == partition_[home].members().size()) return;
  const int own = partition_.split_off(unit);
  int best = home;
  double best_odds =
      judge_.weigh(unit, partition_[home]).value_or(Evidence()).log_odds + kLeastGain;
  if (best_odds < 0) std::tie(best, best_odds) = std::pair(own, 0.0);
  for (const int other : gallery.all_candidates(unit)) {
    if (other == home || !partition_.may_unite(own, other)) continue;
    const std::optional<Evidence> evidence = judge_.weigh(unit, partition_[other]);
    if (evidence && evidence->log_odds > best_odds)
      std::tie(best, best_odds) = std::pair(other, evidence->log_odds);
  }
  partition_.unite(own, best);
}

void Mender::reassign(const std::vector<Members>& units) {
  const Gallery gallery(partition_, neighbours_, judge_.horizon_s());
  for (const Members& unit : units) {
    monitor_.throw_if_stopped();
    const auto is_with_first = [&](const Segment* member) {
      return partition_.are_one(member->index(), unit.front()->index());
    };
    if (!is_tied(unit) && std::ranges::all_of(unit, is_with_first))
      reassign(Cluster(unit), gallery);
  }
}

std::optional<int> Mender::cut_at(const Gap& gap) {
  const Cluster& whole = partition_[partition_.cluster_of(*gap.after)];
  const Members later = whole.during(gap.after->start_s, whole.end_s());
  if (gap.before != nullptr && is_tied(later) &&
      is_tied(whole.during(whole.start_s(), gap.before->end_s)))
    return std::nullopt;
  return partition_.split_off(Cluster(later));
}

void Mender::split() {
  for (int i = 0; i < partition_.size(); ++i) {
    monitor_.throw_if_stopped();
    const std::vector<std::pair<Gap, Evidence>> gaps = weigh_gaps(partition_[i], judge_);
    const auto weakest =
        std::ranges::min_element(gaps, {}, [](const auto& each) { return each.second.log_odds; });
    if (weakest != gaps.end() && weakest->second.log_odds < -kLeastRegret) cut_at(weakest->first);
  }
}

void Mender::exchange(const Exchange& each) {
  const auto cluster_of = [this](const Segment* segment) {
    return partition_.cluster_of(*segment);
  };
  const auto join = [&](const Segment* before, const Segment* after) {
    if (before == nullptr || after == nullptr ||
        !partition_.may_unite(cluster_of(before), cluster_of(after)))
      return false;
    partition_.unite(cluster_of(before), cluster_of(after));
    return true;
  };
  const bool are_cut = (each.one.after == nullptr || cut_at(each.one)) && cut_at(each.other);
  if (are_cut && join(each.one.before, each.other.after)) {
    if (each.is_mutual) join(each.other.before, each.one.after);
    return;
  }
  for (const Gap& gap : {each.one, each.other}) {
    if (gap.before != nullptr && gap.after != nullptr)
      partition_.unite(cluster_of(gap.before), cluster_of(gap.after));
  }
}

void Mender::exchange() {
  std::vector<Exchange> exchanges = find_exchanges(partition_, std::vector(partition_.size(), true),
                                                   judge_, kLeastRegret, monitor_);
  std::ranges::stable_sort(exchanges, std::greater(),
                           [](const Exchange& each) { return each.evidence.log_odds; });
  // Each exchange was scored on its clusters as they were, so a cluster takes part in only one.
  std::set<int> taken;
  std::erase_if(exchanges, [&](const Exchange& each) {
    const int one = partition_.cluster_of(*each.one.before);
    const int other = partition_.cluster_of(*each.other.after);
    if (taken.contains(one) || taken.contains(other)) return true;
    taken.insert({one, other});
    return false;
  });
  for (const Exchange& each : exchanges) exchange(each);
}

// The strays in each cluster: of every two members that exclude each other, the shorter. None if
// there are none, or too many.
std::optional<std::pair<Members, Members>> Mender::strays_of(const Cluster& a,
                                                             const Cluster& b) const {
  constexpr double kMostStrayShare = 0.3;
  const double most_s =
      kMostStrayShare * std::min(seconds_of(a.members()), seconds_of(b.members()));
  Members of_a;
  Members of_b;
  double total_s = 0;
  const auto are_too_many = find_concurrent(a, b, [&](const Segment& one, const Segment& other) {
    if (std::ranges::count(of_a, &one) + std::ranges::count(of_b, &other) > 0 ||
        !partition_.exclude_each_other(one, other))
      return false;
    const bool is_one = seconds_of({&one}) < seconds_of({&other});
    (is_one ? of_a : of_b).push_back(is_one ? &one : &other);
    total_s += seconds_of({is_one ? &one : &other});
    return total_s >= most_s;
  });
  if (are_too_many || (of_a.empty() && of_b.empty()) || is_tied(of_a) || is_tied(of_b) ||
      of_a.size() == a.members().size() || of_b.size() == b.members().size())
    return std::nullopt;
  return std::pair(of_a, of_b);
}

void Mender::merge_past_strays(int a, int b) {
  // Only this share of a stray's log odds is lost. Most of them come from a walk that the merged
  // cluster, or the stray's true owner, has too.
  constexpr double kHoldShare = 0.2;
  constexpr double kLeastOdds = 2;
  const auto strays = strays_of(partition_[a], partition_[b]);
  if (!strays || partition_.are_kept_apart(a, b)) return;
  std::vector<std::pair<int, int>> let_go;  // Each stray's new cluster, and the one that it was in.
  double cost = 0;
  for (const auto& [members, home] :
       {std::pair(&strays->first, a), std::pair(&strays->second, b)}) {
    for (const Segment* member : *members) {
      const int own = partition_.split_off(Cluster({member}));
      let_go.emplace_back(own, home);
      cost +=
          kHoldShare *
          std::max(0.0,
                   judge_.weigh(partition_[own], partition_[home]).value_or(Evidence()).log_odds);
    }
  }
  const std::optional<Evidence> evidence = judge_.weigh(partition_[a], partition_[b]);
  if (evidence && evidence->log_odds > cost + kLeastOdds) {
    partition_.unite(a, b);
    return;
  }
  for (const auto& [own, home] : let_go) partition_.unite(home, own);
}

void Mender::merge_past_strays() {
  const Gallery gallery(partition_, neighbours_, judge_.horizon_s());
  for (int a = 0; a < partition_.size(); ++a) {
    if (partition_[a].is_empty()) continue;
    monitor_.throw_if_stopped();
    for (const int b : gallery.all_candidates(partition_[a])) {
      if (!partition_[a].is_empty() && !partition_[b].is_empty()) merge_past_strays(a, b);
    }
  }
}

}  // namespace floortrace
