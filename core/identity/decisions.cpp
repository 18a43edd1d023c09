#include "core/identity/decisions.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/identity/exclusion.h"
#include "core/identity/moves.h"

namespace floortrace {
namespace {

struct Bond {
  int a = 0;  // Segments.
  int b = 0;
  double log_odds = 0;
};

bool try_to_unite(Partition& partition, int a, int b) {
  if (partition.are_one(a, b)) return true;
  if (!partition.may_unite(partition.cluster_of(a), partition.cluster_of(b))) return false;
  partition.unite(partition.cluster_of(a), partition.cluster_of(b));
  return true;
}

// The time between a constraint's two boxes, for one of the people whom it names.
struct Doubted {
  int found_as = 0;
  double from_s = 0;
  double to_s = 0;
};

Bond bond_of(const Link& link, const std::vector<Doubted>& doubted, const Grouping& grouping) {
  // A link that lies between a constraint's two boxes is the likeliest to be what it corrects.
  constexpr double kBetweenPenalty = 4;
  const auto [a, b] = grouping.ends_of(link);
  if (link.kind == LinkKind::overlap) return {a, b, std::min(link.evidence.log_odds, 1.0)};
  const auto surrounds = [&, a = a](const Doubted& each) {
    return each.found_as == grouping.found_as(a) &&
           grouping.time_of({link.to, INT_MIN}) > each.from_s &&
           grouping.time_of({link.from, INT_MAX}) < each.to_s;
  };
  return {a, b,
          std::ranges::any_of(doubted, surrounds)
              ? std::min(link.evidence.log_odds, 8.0) - kBetweenPenalty
              : link.evidence.log_odds};
}

// A run records only one link for each merge. This adds a bond for every two segments that cameras
// saw at once in one place, since all of those hold a person together.
void add_simultaneous_bonds(const Grouping& grouping, std::vector<Bond>& bonds) {
  Members all;
  for (const Segment& segment : grouping.segments()) {
    if (!segment.fixes.empty()) all.push_back(&segment);
  }
  std::ranges::sort(all, starts_before);
  for (auto one = all.begin(); one != all.end(); ++one) {
    for (auto other = one + 1; other != all.end() && (*other)->start_s <= (*one)->end_s; ++other) {
      if (grouping.found_as((*one)->index()) != grouping.found_as((*other)->index())) continue;
      const std::optional<Separation> apart = separation_of(**one, **other);
      if (apart && apart->metres < 1)
        bonds.push_back({(*one)->index(), (*other)->index(),
                         2 * (1 + std::log1p(apart->seconds)) * (1 - square(apart->metres))});
    }
  }
}

}  // namespace

void keep_links(const std::vector<Link>& links, const Problem& problem, Grouping& grouping) {
  std::vector<Doubted> doubted;
  for (const Constraint& constraint : problem.constraints) {
    const auto [from_s, to_s] =
        std::minmax({grouping.time_of(constraint.a), grouping.time_of(constraint.b)});
    for (const Spot spot : {constraint.a, constraint.b})
      doubted.push_back({grouping.found_as(grouping.segment_at(spot)), from_s, to_s});
  }
  std::vector<Bond> bonds;
  bonds.reserve(links.size());
  for (const Link& link : links) bonds.push_back(bond_of(link, doubted, grouping));
  add_simultaneous_bonds(grouping, bonds);
  std::ranges::stable_sort(bonds, std::greater(), &Bond::log_odds);
  const Moves moves(problem, grouping);
  std::vector<std::pair<int, int>> severed;
  for (const Bond& bond : bonds) {
    if (moves.severs(bond.a, bond.b)) {
      severed.emplace_back(bond.a, bond.b);
    } else {
      try_to_unite(grouping.partition(), bond.a, bond.b);
    }
  }
  for (const auto& [a, b] : moves.bridges(severed)) try_to_unite(grouping.partition(), a, b);
}

std::vector<PartLink> revive_rivals(const Problem& problem, Grouping& grouping) {
  Partition& partition = grouping.partition();
  std::set<int> free_ends;
  std::set<int> free_starts;
  for (const Link& link : problem.links) {
    const auto [a, b] = grouping.ends_of(link);
    if (partition.are_one(a, b)) continue;
    free_ends.insert(a);
    free_starts.insert(b);
  }
  std::vector<Link> rivals = problem.rivals;
  std::ranges::stable_sort(rivals, std::greater(),
                           [](const Link& link) { return link.evidence.log_odds; });
  std::vector<PartLink> revived;
  for (const Link& link : rivals) {
    const auto [a, b] = grouping.ends_of(link);
    if (!free_ends.contains(a) || !free_starts.contains(b) || partition.are_one(a, b) ||
        !try_to_unite(partition, a, b))
      continue;
    free_ends.erase(a);
    free_starts.erase(b);
    revived.push_back({grouping.spot_in(a), grouping.spot_in(b), link.kind, link.evidence});
  }
  return revived;
}

}  // namespace floortrace
