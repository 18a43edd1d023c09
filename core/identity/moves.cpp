#include "core/identity/moves.h"

#include <map>
#include <set>

#include "core/base/disjoint_sets.h"

namespace floortrace {

Moves::Moves(const Problem& problem, const Grouping& grouping)
    : problem_(problem), grouping_(grouping), move_of_(grouping.segments().size()) {
  // A run that has obeyed a move has linked the stretch as it should be, so those links stand.
  DisjointSets one_so_far(problem.tracklets.size());
  for (const Constraint& constraint : problem.constraints) {
    const int a = grouping.found_as(grouping.segment_at(constraint.a));
    const int b = grouping.found_as(grouping.segment_at(constraint.b));
    if (constraint.fact == Fact::same_person) {
      one_so_far.unite(a, b);
    } else if (constraint.move && one_so_far.find(a) == one_so_far.find(b)) {
      mark(*constraint.move);
    }
  }
}

// Other constraints may have cut the stretch's tracklets into several segments each.
void Moves::mark(CorrectionId move) {
  for (const Constraint& constraint : problem_.constraints) {
    if (constraint.move != move || constraint.fact != Fact::same_person) continue;
    for (const Spot spot : {constraint.a, constraint.b}) {
      for (int segment = grouping_.segment_at({spot.tracklet, INT_MIN});
           segment <= grouping_.segment_at({spot.tracklet, INT_MAX}); ++segment) {
        if (grouping_.partition().are_one(segment, grouping_.segment_at(spot)))
          move_of_[segment] = move;
      }
    }
  }
}

std::vector<std::pair<int, int>> Moves::bridges(
    const std::vector<std::pair<int, int>>& severed) const {
  const Partition& partition = grouping_.partition();
  // A person whom an answer had parted from a stretch before its move was not linked through that
  // stretch.
  std::set<std::pair<std::optional<CorrectionId>, int>> parted;  // A move and a cluster.
  for (const Constraint& constraint : problem_.constraints) {
    if (constraint.fact != Fact::different_people || constraint.move) continue;
    const int a = grouping_.segment_at(constraint.a);
    const int b = grouping_.segment_at(constraint.b);
    parted.insert({{move_of_[a], partition.cluster_of(b)}, {move_of_[b], partition.cluster_of(a)}});
  }

  // Moved stretches that were linked to each other are bridged as one.
  DisjointSets adjoining(move_of_.size());
  std::map<CorrectionId, int> firsts;
  for (int segment = 0; segment < std::ssize(move_of_); ++segment) {
    if (const std::optional<CorrectionId>& move = move_of_[segment])
      adjoining.unite(segment, firsts.try_emplace(*move, segment).first->second);
  }
  for (const auto& [a, b] : severed) {
    if (holds(a) && holds(b)) adjoining.unite(a, b);
  }

  std::map<int, std::vector<int>> neighbours;
  std::vector<std::pair<int, int>> found;
  for (auto [moved, left] : severed) {
    if (!holds(moved)) std::swap(moved, left);
    if (holds(left) || parted.contains({move_of_[moved], partition.cluster_of(left)})) continue;
    std::vector<int>& others = neighbours[adjoining.find(moved)];
    for (const int other : others) found.emplace_back(other, left);
    others.push_back(left);
  }
  return found;
}

}  // namespace floortrace
