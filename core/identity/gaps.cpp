#include "core/identity/gaps.h"

#include <algorithm>

#include "core/identity/gallery.h"

namespace floortrace {
namespace {

// A place where a cluster could be cut and go on otherwise: a gap, its start or its end.
struct Joint {
  int cluster = 0;
  Gap gap;  // One side is null at the start and at the end.
  LookSum before;
  LookSum after;
  double hold = 0;  // The log odds that cutting there would give up.
};

void add_joints(int number, const Cluster& cluster, const Judge& judge,
                std::vector<Joint>& joints) {
  joints.push_back({number, {nullptr, &cluster.first()}, {}, cluster.look()});
  auto member = cluster.members().begin();
  for (const auto& [gap, evidence] : weigh_gaps(cluster, judge)) {
    Joint joint{number, gap, joints.back().before, joints.back().after,
                std::max(0.0, evidence.log_odds)};
    for (; *member != gap.after; ++member) {
      joint.before.add((*member)->look);
      joint.after.add((*member)->look, -1);
    }
    joints.push_back(std::move(joint));
  }
  joints.push_back({number, {&cluster.last(), nullptr}, cluster.look(), {}});
}

// Evidence that the part before `from` continues as the part after `to`.
std::optional<Evidence> weigh_joints(const Joint& from, const Joint& to, const Partition& partition,
                                     const Judge& judge) {
  if (from.gap.before == nullptr || to.gap.after == nullptr) return std::nullopt;
  const Gap gap{from.gap.before, to.gap.after};
  if (gap.seconds() <= (gap.before->camera() == gap.after->camera() ? 0 : -kHandoverOverlapS))
    return std::nullopt;
  return judge.weigh_gap(partition[from.cluster], partition[to.cluster], gap, from.before,
                         to.after);
}

}  // namespace

std::vector<std::pair<Gap, Evidence>> weigh_gaps(const Cluster& cluster, const Judge& judge) {
  std::vector<std::pair<Gap, Evidence>> weighed;
  LookSum before;
  LookSum after = cluster.look();
  auto member = cluster.members().begin();
  for (const Gap& gap : gaps_among(cluster.members())) {
    for (; *member != gap.after; ++member) {
      before.add((*member)->look);
      after.add((*member)->look, -1);
    }
    weighed.emplace_back(gap, judge.weigh_gap(cluster, cluster, gap, before, after)
                                  .value_or(Evidence{kWorstGapOdds, gap.seconds()}));
  }
  return weighed;
}

std::vector<Exchange> find_exchanges(const Partition& partition, const std::vector<bool>& wanted,
                                     const Judge& judge, double least_odds,
                                     const Monitor& monitor) {
  constexpr std::size_t kMostForOneGap = 3;
  std::vector<Joint> joints;
  for (int i = 0; i < partition.size(); ++i) {
    if (!partition[i].is_empty()) add_joints(i, partition[i], judge, joints);
  }
  std::vector<const Joint*> entries;
  for (const Joint& joint : joints) {
    if (joint.gap.after != nullptr) entries.push_back(&joint);
  }
  const auto start_of = [](const Joint* joint) { return joint->gap.after->start_s; };
  std::ranges::stable_sort(entries, {}, start_of);

  std::vector<Exchange> exchanges;
  for (const Joint& from : joints) {
    if (from.gap.before == nullptr) continue;
    monitor.throw_if_stopped();
    const double end_s = from.gap.before->end_s;
    std::vector<Exchange> own;
    for (auto each = std::ranges::lower_bound(entries, end_s - kHandoverOverlapS, {}, start_of);
         each != entries.end() && start_of(*each) <= end_s + judge.horizon_s(); ++each) {
      const Joint& to = **each;
      if (to.cluster == from.cluster || (!wanted[from.cluster] && !wanted[to.cluster]) ||
          !may_go_on(*from.gap.before, *to.gap.after))
        continue;
      std::optional<Evidence> evidence = weigh_joints(from, to, partition, judge);
      if (!evidence) continue;
      const double in_return =
          weigh_joints(to, from, partition, judge).value_or(Evidence()).log_odds;
      evidence->log_odds += std::max(0.0, in_return) - from.hold - to.hold;
      if (evidence->log_odds > least_odds)
        own.push_back({from.gap, to.gap, in_return > 0, *evidence});
    }
    std::ranges::stable_sort(own, std::greater(),
                             [](const Exchange& each) { return each.evidence.log_odds; });
    own.resize(std::min(own.size(), kMostForOneGap));
    exchanges.insert(exchanges.end(), own.begin(), own.end());
  }
  return exchanges;
}

}  // namespace floortrace
