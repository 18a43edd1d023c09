#include "core/review/scope.h"

#include <algorithm>

#include "core/base/disjoint_sets.h"

namespace floortrace {

RunIndex::RunIndex(const Result& found, const Scene& scene)
    : coverage(found.tracklets),
      periods(BoxIndex(found.tracklets, scene).periods()),
      firsts(found.tracklets.size()),
      owners(found.owners()) {
  for (const std::vector<TrackletId>& group : linked_groups(found.tracklets.size(), found.links)) {
    for (const TrackletId id : group) firsts[number_of(id)] = group.front();
  }
}

bool Scope::alters(TrackletId id) const {
  return std::ranges::binary_search(problem.voids, id, {}, &Spot::tracklet) ||
         std::ranges::any_of(drawn, [id](const auto& box) { return box.second.tracklet == id; });
}

bool Scope::says_the_same_as(const Scope& other) const {
  // The links follow from the tracklets, but for those that are reinstated.
  return problem.tracklets == other.problem.tracklets &&
         problem.constraints == other.problem.constraints && problem.voids == other.problem.voids &&
         problem.links.size() == other.problem.links.size() && drawn == other.drawn;
}

bool is_reinstated(const Link& passed_over, const Scene& scene) {
  if (!passed_over.evidence.correction) return false;
  const auto own =
      std::ranges::find(scene.corrections, passed_over.evidence.correction, &Correction::id);
  return own == scene.corrections.end() || own->fact != Fact::different_people;
}

std::vector<Scope> scopes_of(const Result& found, std::size_t tracklet_count,
                             const Constraints& constraints, const RunIndex& index,
                             const Scene& scene) {
  const auto first_of = [&index](TrackletId id) { return number_of(index.found_as(id)); };
  std::vector<bool> is_named(tracklet_count);
  DisjointSets tied(tracklet_count);
  const auto name = [&](TrackletId a, TrackletId b) {
    is_named[first_of(a)] = is_named[first_of(b)] = true;
    tied.unite(first_of(a), first_of(b));
  };
  for (const Spot spot : constraints.voids()) name(spot.tracklet, spot.tracklet);
  for (const auto& box : constraints.drawn()) name(box.second.tracklet, box.second.tracklet);
  for (const Constraint& constraint : constraints.pairs()) {
    if (constraint.fact != Fact::unsure) name(constraint.a.tracklet, constraint.b.tracklet);
  }
  for (const Link& link : found.passed_over) {
    if (is_reinstated(link, scene)) name(link.from, link.to);
  }

  std::vector<Scope> scopes;
  std::vector<std::size_t> places(tracklet_count);  // In `scopes`, by each one's first tracklet.
  const auto scope_of = [&](TrackletId id) -> Scope& {
    return scopes[places[tied.find(first_of(id))]];
  };
  for (int i = 0; i < static_cast<int>(tracklet_count); ++i) {
    const TrackletId id{i};
    if (!is_named[first_of(id)]) continue;
    if (tied.find(first_of(id)) == i) {
      places[i] = scopes.size();
      scopes.emplace_back();
    }
    scope_of(id).problem.tracklets.push_back(id);
  }
  for (const Constraint& constraint : constraints.pairs()) {
    if (constraint.fact != Fact::unsure)
      scope_of(constraint.a.tracklet).problem.constraints.push_back(constraint);
  }
  for (const Spot spot : constraints.voids()) scope_of(spot.tracklet).problem.voids.push_back(spot);
  for (const auto& box : constraints.drawn()) scope_of(box.second.tracklet).drawn.push_back(box);
  for (const Link& link : found.links) {
    if (is_named[first_of(link.from)]) scope_of(link.from).problem.links.push_back(link);
  }
  for (const Link& link : found.passed_over) {
    if (is_reinstated(link, scene)) scope_of(link.from).problem.links.push_back(link);
  }
  return scopes;
}

}  // namespace floortrace
