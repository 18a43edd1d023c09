#include "core/scene/tracklet.h"

#include "core/base/disjoint_sets.h"

namespace floortrace {

const Detection& Tracklet::nearest(int frame) const {
  const auto after = std::ranges::lower_bound(detections.begin(), detections.end() - 1, frame, {},
                                              &Detection::frame);
  return after != detections.begin() && frame - (after - 1)->frame < after->frame - frame
             ? *(after - 1)
             : *after;
}

Tracklet Tracklet::slice(int first, int last) const {
  const auto part_of = [last]<typename Item>(const Bulk<Item>& items, int from) {
    const std::span<const Item> kept = within(items, from, last);
    return Bulk(std::vector<Item>(kept.begin(), kept.end()));
  };
  // A doubt about the step to its first box is about the cut before it.
  return {id,
          camera,
          part_of(detections, first),
          part_of(doubts, first + 1),
          part_of(purity, first),
          part_of(feet, first),
          part_of(look_samples, first),
          is_on_bicycle};
}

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
