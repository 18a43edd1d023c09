#include "core/scene/tracklet.h"

#include "core/base/disjoint_sets.h"

namespace floortrace {

double probability_of(double log_odds) {
  return 1 / (1 + std::exp(-log_odds));
}

std::vector<std::vector<TrackletId>> linked_groups(std::size_t count,
                                                   const std::vector<Link>& links) {
  DisjointSets sets(count);
  for (const Link& link : links) sets.unite(number_of(link.from), number_of(link.to));
  std::vector<std::vector<TrackletId>> groups(count);
  for (int i = 0; i < static_cast<int>(count); ++i) groups[sets.find(i)].push_back(TrackletId{i});
  std::erase_if(groups, [](const auto& group) { return group.empty(); });
  return groups;
}

}  // namespace floortrace
