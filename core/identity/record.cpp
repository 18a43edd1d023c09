#include "core/identity/record.h"

#include <algorithm>

#include "core/base/disjoint_sets.h"
#include "core/identity/alternatives.h"

namespace floortrace {
namespace {

// The fewest links that span the clusters: earlier links that still hold, and then the judge's.
// They name segments.
std::vector<Link> spanning_links(const Grouping& grouping, const Problem& problem,
                                 const Judge& judge) {
  const Partition& partition = grouping.partition();
  DisjointSets joined(grouping.segments().size());
  for (int i = 1; i < std::ssize(grouping.segments()); ++i) {
    if (grouping.spot_in(i).tracklet == grouping.spot_in(i - 1).tracklet &&
        partition.are_one(i - 1, i))
      joined.unite(i - 1, i);
  }
  std::vector<Link> links;
  const auto add = [&](int from, int to, const Link& link) {
    if (!partition.are_one(from, to) || joined.find(from) == joined.find(to)) return;
    joined.unite(from, to);
    links.push_back({TrackletId{from}, TrackletId{to}, link.kind, link.evidence});
  };
  for (const Link& link : problem.links) {
    const auto [from, to] = grouping.ends_of(link);
    if (!grouping.segments()[from].is_empty() && !grouping.segments()[to].is_empty())
      add(from, to, link);
  }
  std::vector<Link> unlikely;
  for (int i = 0; i < partition.size(); ++i) {
    for (const Link& link : links_within(partition[i], judge)) {
      if (link.evidence.log_odds > 0) {
        add(number_of(link.from), number_of(link.to), link);
      } else {
        unlikely.push_back(link);
      }
    }
  }
  for (const Constraint& constraint : problem.constraints) {
    const int a = grouping.segment_at(constraint.a);
    const int b = grouping.segment_at(constraint.b);
    if (constraint.fact == Fact::same_person && partition.are_one(a, b)) joined.unite(a, b);
  }
  for (const Link& link : unlikely) add(number_of(link.from), number_of(link.to), link);
  return links;
}

// Between segments.
std::vector<Link> overruled_links(const Grouping& grouping, const Problem& problem,
                                  const Judge& judge) {
  const Partition& partition = grouping.partition();
  std::vector<Link> links;
  for (const Constraint& constraint : problem.constraints) {
    const int a = grouping.segment_at(constraint.a);
    const int b = grouping.segment_at(constraint.b);
    const Cluster& one = partition[partition.cluster_of(a)];
    const Cluster& other = partition[partition.cluster_of(b)];
    if (partition.are_one(a, b) || constraint.fact != Fact::different_people || one.is_empty() ||
        other.is_empty() || !partition.are_compatible(one, other))
      continue;
    std::optional<Evidence> evidence = judge.weigh(one, other);
    if (!evidence || evidence->log_odds <= 0) continue;
    evidence->correction = constraint.correction;
    links.push_back(link_between(one, other, *evidence));
  }
  return links;
}

}  // namespace

void record(const Grouping& grouping, const Problem& problem, const Judge& judge,
            const std::vector<Link>& alternatives, Result& run) {
  const std::vector<Link> links = spanning_links(grouping, problem, judge);
  std::vector<Link> passed_over = overruled_links(grouping, problem, judge);
  passed_over.insert(passed_over.end(), alternatives.begin(), alternatives.end());

  // Each part that has boxes becomes a tracklet. A part with none is mapped to a neighbour's id.
  const Solution solution = grouping.solution();
  std::vector<Tracklet> tracklets;
  std::vector<TrackletId> ids;  // By part.
  std::vector<Cut> new_cuts;
  std::optional<TrackletId> last_placed;
  for (const Part& part : solution.parts) {
    Tracklet piece = tracklet_of(part, run.tracklet(part.tracklet), {});
    const bool is_further = last_placed == part.tracklet;
    piece.id = TrackletId{static_cast<int>(tracklets.size())};
    ids.push_back(is_further && piece.detections.empty() ? tracklets.back().id : piece.id);
    if (piece.detections.empty()) continue;
    if (is_further)
      new_cuts.push_back(
          {tracklets.back().id, piece.id, CutReason::corrected, {.correction = part.cut_by}});
    tracklets.push_back(std::move(piece));
    last_placed = part.tracklet;
  }
  const auto id_at = [&](Spot spot) { return ids[solution.part_at(spot)]; };
  for (Cut& cut : run.cuts) {
    cut.before = id_at({cut.before, INT_MAX});
    cut.after = id_at({cut.after, INT_MIN});
  }
  for (Link& join : run.joins.edit()) {
    join.from = id_at({join.from, INT_MAX});
    join.to = id_at({join.to, INT_MIN});
  }
  run.cuts.insert(run.cuts.end(), new_cuts.begin(), new_cuts.end());
  const auto between_tracklets = [&](std::vector<Link> all) {
    for (Link& link : all) {
      link.from = id_at(grouping.spot_in(number_of(link.from)));
      link.to = id_at(grouping.spot_in(number_of(link.to)));
    }
    return all;
  };
  run.links = between_tracklets(links);
  run.passed_over = between_tracklets(passed_over);
  run.tracklets = std::move(tracklets);
}

}  // namespace floortrace
