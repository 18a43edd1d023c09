#include "core/identity/alternatives.h"

#include <algorithm>
#include <map>

#include "core/identity/gaps.h"

namespace floortrace {
namespace {

// Less likely alternatives are not worth remembering.
constexpr double kLeastAlternativeOdds = -7;
constexpr std::size_t kMostAlternatives = 3;  // For one part.

void keep_likeliest(std::vector<Link> links, std::vector<Link>& kept) {
  std::erase_if(links,
                [](const Link& link) { return link.evidence.log_odds < kLeastAlternativeOdds; });
  std::ranges::stable_sort(links, std::greater(),
                           [](const Link& link) { return link.evidence.log_odds; });
  links.resize(std::min(links.size(), kMostAlternatives));
  kept.insert(kept.end(), links.begin(), links.end());
}

class Alternatives {
 public:
  Alternatives(Partition& partition, const std::vector<bool>& wanted, const Neighbours& neighbours,
               const Judge& judge, const Monitor& monitor)
      : partition_(partition),
        wanted_(wanted),
        gallery_(partition, neighbours, judge.horizon_s()),
        judge_(judge),
        monitor_(monitor) {}

  std::vector<Link> find() {
    for (const Exchange& each :
         find_exchanges(partition_, wanted_, judge_, kLeastAlternativeOdds, monitor_))
      found_.push_back(link_between(*each.one.before, *each.other.after, each.evidence));
    std::vector<Cluster> clusters;
    for (int i = 0; i < partition_.size(); ++i) {
      if (!partition_[i].is_empty() && wanted_[i]) clusters.push_back(partition_[i]);
    }
    for (const Cluster& cluster : clusters) {
      monitor_.throw_if_stopped();
      add_other_people(cluster, 0);
      add_moves(cluster);
    }
    return std::move(found_);
  }

 private:
  // `part` is a cluster of the partition. `hold` is the log odds that it would give up by becoming
  // somebody else.
  void add_other_people(const Cluster& part, double hold, int home = -1) {
    const int own = partition_.cluster_of(part.first());
    std::vector<Link> links;
    for (const int other : gallery_.all_candidates(part)) {
      if (other == home || !partition_.may_unite(own, other)) continue;
      if (std::optional<Evidence> evidence = judge_.weigh(part, partition_[other])) {
        evidence->log_odds -= hold;
        links.push_back(link_between(part, partition_[other], *evidence));
      }
    }
    keep_likeliest(std::move(links), found_);
  }

  void add_moves(const Cluster& cluster) {
    // A stay with higher log odds than this is not searched for alternatives.
    constexpr double kFirmHold = 12;
    for (const Members& stay : stays_of(cluster)) {
      if (stay.size() == cluster.members().size()) return;
      const Cluster part(stay);
      const int home = partition_.cluster_of(part.first());
      const int own = partition_.split_off(part);
      const double hold = judge_.weigh(part, partition_[home]).value_or(Evidence()).log_odds;
      if (hold < kFirmHold) add_other_people(part, std::max(0.0, hold), home);
      partition_.unite(own, home);
    }
  }

  Partition& partition_;
  const std::vector<bool>& wanted_;
  Gallery gallery_;
  const Judge& judge_;
  const Monitor& monitor_;
  std::vector<Link> found_;
};

}  // namespace

std::vector<Link> links_within(const Cluster& cluster, const Judge& judge) {
  const std::vector<std::pair<Gap, Evidence>> gaps = weigh_gaps(cluster, judge);
  auto gap = gaps.begin();
  std::vector<Link> links;
  const Segment* latest = nullptr;
  for (const Segment* member : cluster.members()) {
    if (gap != gaps.end() && gap->first.after == member) {
      links.push_back(link_between(*latest, *member, (gap++)->second));
    } else if (latest != nullptr) {
      LookSum others = cluster.look();
      others.add(member->look, -1);
      links.push_back(
          link_between(*latest, *member, judge.weigh_simultaneous(*member, *latest, others)));
    }
    if (latest == nullptr || member->end_s > latest->end_s) latest = member;
  }
  return links;
}

std::vector<Link> alternatives_to(Partition& partition, const std::vector<bool>& wanted,
                                  const Neighbours& neighbours, const Judge& judge,
                                  const Monitor& monitor) {
  std::map<std::pair<TrackletId, TrackletId>, Link> likeliest;
  for (const Link& link : Alternatives(partition, wanted, neighbours, judge, monitor).find()) {
    Link& known = likeliest.try_emplace({link.from, link.to}, link).first->second;
    if (link.evidence.log_odds > known.evidence.log_odds) known = link;
  }
  std::vector<Link> links;
  links.reserve(likeliest.size());
  for (const auto& each : likeliest) links.push_back(each.second);
  return links;
}

}  // namespace floortrace
