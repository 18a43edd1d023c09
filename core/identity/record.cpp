#include "core/identity/record.h"

#include <algorithm>

#include "core/base/disjoint_sets.h"

namespace floortrace {
namespace {

// A link from each member but the first to the one seen just before it or at the same time. Its log
// odds are what the score would lose without it.
std::vector<Link> links_within(const Members& members, const Judge& judge) {
  std::vector<Link> links;
  for (auto latest = members.begin(), member = latest; member != members.end(); ++member) {
    if (member == members.begin()) continue;
    // After a gap, all that follows hangs on the link. Beside another view, only the member does.
    const bool goes_further = (*member)->end_s > (*latest)->end_s;
    const Members held(member, goes_further ? members.end() : member + 1);
    links.push_back(judge.link_across({*latest, *member}, without(members, held), held));
    if (goes_further) latest = member;
  }
  return links;
}

// The fewest links that span the clusters. They name segments.
std::vector<Link> spanning_links(const Grouping& grouping, const Problem& problem,
                                 const Judge& judge) {
  const Partition& partition = grouping.partition();
  DisjointSets joined(grouping.segments().size());
  for (int i = 1; i < std::ssize(grouping.segments()); ++i) {
    if (grouping.is_further_part(i) && partition.are_one(i - 1, i)) joined.unite(i - 1, i);
  }
  std::vector<Link> links;
  const auto add = [&](const Link& link) {
    if (joined.find(number_of(link.from)) == joined.find(number_of(link.to))) return;
    joined.unite(number_of(link.from), number_of(link.to));
    links.push_back(link);
  };
  std::vector<Link> unlikely;
  for (int i = 0; i < partition.size(); ++i) {
    for (const Link& link : links_within(partition[i].members(), judge)) {
      if (link.evidence.log_odds > 0) {
        add(link);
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
  std::ranges::for_each(unlikely, add);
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
        other.is_empty())
      continue;
    Link link = judge.link_across(nearest_between(one, other), one.members(), other.members());
    link.evidence.correction = constraint.correction;
    if (link.evidence.log_odds > 0) links.push_back(link);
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
