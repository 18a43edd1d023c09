#include "core/identity/solver.h"

#include <algorithm>

#include "core/identity/alternatives.h"
#include "core/identity/decisions.h"
#include "core/identity/learning.h"
#include "core/identity/looks.h"
#include "core/identity/mending.h"
#include "core/identity/moves.h"
#include "core/identity/record.h"
#include "core/identity/search.h"
#include "core/repair/joins.h"

namespace floortrace {
namespace {

Problem whole_problem(const Result& run) {
  Problem problem{.links = run.links};
  for (const Tracklet& tracklet : run.tracklets) problem.tracklets.push_back(tracklet.id);
  return problem;
}

// The constraints on the run's own boxes. Drawn and removed boxes are applied later, by the
// revision.
std::vector<Constraint> constraints_on(const Result& run, const Scene& scene) {
  Result with_drawn = run;
  std::vector<Constraint> constraints =
      Constraints(BoxIndex(run.tracklets, scene), scene, with_drawn).pairs();
  std::erase_if(constraints, [&](const Constraint& each) {
    return each.fact == Fact::unsure ||
           number_of(std::max(each.a.tracklet, each.b.tracklet)) >= std::ssize(run.tracklets);
  });
  return constraints;
}

template <typename Parts>
std::vector<Members> units_of(const Partition& partition, Parts parts_of) {
  std::vector<Members> units;
  for (int i = 0; i < partition.size(); ++i) {
    if (!partition[i].is_empty())
      std::ranges::move(parts_of(partition[i]), std::back_inserter(units));
  }
  return units;
}

// The members whose appearance contradicts the rest of the cluster, each as a unit of its own.
std::vector<Members> misfits_in(const Cluster& cluster, const LookModel& model) {
  std::vector<Members> misfits;
  for (const Segment* member : cluster.members()) {
    LookSum rest = cluster.look();
    rest.add(member->look, -1);
    if (look_odds(model, member->look, rest, false) < 0) misfits.push_back({member});
  }
  return misfits;
}

int count_of_clusters(const Partition& partition) {
  int count = 0;
  for (int i = 0; i < partition.size(); ++i) count += partition[i].is_empty() ? 0 : 1;
  return count;
}

std::vector<std::uint64_t> stamps_of(const Partition& partition) {
  std::vector<std::uint64_t> stamps(partition.size());
  for (int i = 0; i < partition.size(); ++i) stamps[i] = partition[i].stamp();
  std::ranges::sort(stamps);
  return stamps;
}

// A model that is fitted to the joins would learn to excuse the wrong ones. So they are first held
// against one that knows only the tracklets.
void undo_unlike_joins(Grouping& grouping, SiteModel& model, const Neighbours& neighbours,
                       const Judge& judge, const Scene& scene, const Monitor& monitor) {
  Partition unjoined(grouping.segments());
  learn_site(model, grouping.segments(), unjoined, neighbours, scene);
  grouping.partition().refresh_looks();
  Mender(grouping.partition(), neighbours, judge, monitor).split();
}

// In rounds, surest first: what each one settles teaches the next about looks and routes.
void search_in_rounds(Grouping& grouping, SiteModel& model, const Neighbours& neighbours,
                      const Judge& judge, const Scene& scene, const Monitor& monitor) {
  // The least log odds that each round accepts, alone and over any rival.
  constexpr std::array kRounds{6.0, 4.0, 2.0, 1.0, 0.0, 0.0, 0.0, 0.0};
  // The last round is repeated for as long as it finds more merges.
  constexpr std::size_t kMostRounds = 24;
  Partition& partition = grouping.partition();
  undo_unlike_joins(grouping, model, neighbours, judge, scene, monitor);
  const std::vector<Members> chains =
      units_of(partition, [](const Cluster& each) { return std::vector<Members>{each.members()}; });
  for (std::size_t round = 0; round < kMostRounds; ++round) {
    const std::size_t step = std::min(round, kRounds.size() - 1);
    monitor.report({Stage::link, "", static_cast<double>(step) / kRounds.size()});
    const int count_before = count_of_clusters(partition);
    const std::vector<std::uint64_t> stamps_before = stamps_of(partition);
    learn_site(model, grouping.segments(), partition, neighbours, scene);
    Search search(partition, neighbours, judge, monitor);
    if (kRounds.at(step) <= 1) {
      Mender mender(partition, neighbours, judge, monitor);
      mender.exchange();
      mender.merge_past_strays();
      mender.reassign(units_of(partition, stays_of));
      mender.reassign(chains);
      mender.reassign(
          units_of(partition, [&](const Cluster& each) { return misfits_in(each, model.looks); }));
      mender.split();
    }
    search.merge(kRounds.at(step));
    // Further rounds would only repeat this one.
    if (kRounds.at(step) == 0 && stamps_of(partition) == stamps_before) break;
    // On a large site every round finds a few more merges. Stop when their share falls below this.
    constexpr double kWorthARound = 0.01;
    if (step + 1 == kRounds.size() &&
        count_of_clusters(partition) >= (1 - kWorthARound) * count_before)
      break;
  }
}

// By segment: whether its person, as found, has come apart by more than a moved stretch.
std::vector<bool> broken_segments(const Problem& problem, const Grouping& grouping) {
  const Moves moves(problem, grouping);
  const int count = static_cast<int>(grouping.segments().size());
  std::map<int, std::set<int>> clusters;  // By person as found.
  for (int i = 0; i < count; ++i) {
    if (!moves.holds(i)) clusters[grouping.found_as(i)].insert(grouping.partition().cluster_of(i));
  }
  std::vector<bool> is_broken(count);
  for (int i = 0; i < count; ++i)
    is_broken[i] = !moves.holds(i) && clusters[grouping.found_as(i)].size() > 1;
  return is_broken;
}

// Keeps the pieces of a cut tracklet apart: a user who has cut it in three does not expect its ends
// to be rejoined.
void keep_cuts(Grouping& grouping) {
  Partition& partition = grouping.partition();
  const int count = static_cast<int>(grouping.segments().size());
  for (int a = 0; a < count; ++a) {
    for (int b = a + 1; b < count && grouping.spot_in(b).tracklet == grouping.spot_in(a).tracklet;
         ++b) {
      if (!partition.are_one(a, b)) partition.keep_apart(a, b);
    }
  }
}

// Keeps a moved stretch apart from all the pieces that its former person later splits into.
void keep_moves(const Problem& problem, Grouping& grouping) {
  const Moves moves(problem, grouping);
  Partition& partition = grouping.partition();
  const int count = static_cast<int>(grouping.segments().size());
  for (int moved = 0; moved < count; ++moved) {
    for (int other = 0; moves.holds(moved) && other < count; ++other) {
      if (grouping.found_as(other) == grouping.found_as(moved) && !partition.are_one(moved, other))
        partition.keep_apart(moved, other);
    }
  }
}

// A link by appearance and transit time depended on who was on its two sides. Where that has
// changed, the link is scored again, and returns only if nothing better has taken its place.
Solution solve_again(const Problem& problem, const SolverContext& context,
                     std::vector<bool> is_broken) {
  Grouping grouping(problem, context.run, context.scene);
  std::vector<Link> firm = problem.links;
  std::erase_if(firm, [&](const Link& link) {
    return link.evidence.transit && is_broken[grouping.ends_of(link).first];
  });
  keep_links(firm, problem, grouping);
  keep_cuts(grouping);
  keep_moves(problem, grouping);

  const Neighbours neighbours = survey_floor(grouping.segments(), context.scene);
  apply_model(*context.run.model, grouping.segments(), grouping.partition());
  const Judge judge(context, *context.run.model);
  const Monitor unwatched;
  Search search(grouping.partition(), neighbours, judge, unwatched);
  search.confine_to(std::move(is_broken));
  for (const double sureness : kJoinRounds) search.merge(sureness);
  keep_links(problem.links, problem, grouping);

  Solution solution = grouping.solution();
  for (const Link& link : search.merges()) {
    solution.new_links.push_back({grouping.spot_in(number_of(link.from)),
                                  grouping.spot_in(number_of(link.to)), link.kind, link.evidence});
  }
  return solution;
}

}  // namespace

void identify(Result& run, const Scene& scene, const IdentityOptions& options,
              const Monitor& monitor) {
  Problem problem = whole_problem(run);
  problem.constraints = constraints_on(run, scene);
  Grouping grouping(problem, run, scene);
  keep_links(problem.links, problem, grouping);

  const Coverage coverage(run.tracklets);
  const SolverContext context{scene, run, coverage, options};
  SiteModel model;
  const Neighbours neighbours = survey_floor(grouping.segments(), scene, &model.disagreement_m);
  add_disagreement(grouping.segments(), model.disagreement_m);
  // One judge serves all rounds, since nothing that it caches depends on what they learn.
  const Judge judge(context, model);
  search_in_rounds(grouping, model, neighbours, judge, scene, monitor);

  const std::vector<Link> alternatives =
      alternatives_to(grouping.partition(), std::vector(grouping.segments().size(), true),
                      neighbours, judge, monitor);
  record(grouping, problem, judge, alternatives, run);
  run.model = std::make_shared<const SiteModel>(std::move(model));
}

Solution solve_locally(const Problem& problem, const SolverContext& context) {
  Grouping grouping(problem, context.run, context.scene);
  keep_links(problem.links, problem, grouping);
  std::vector<bool> is_broken = broken_segments(problem, grouping);
  if (context.run.model && std::ranges::count(is_broken, true) > 0)
    return solve_again(problem, context, std::move(is_broken));
  std::vector<PartLink> revived = revive_rivals(problem, grouping);
  Solution solution = grouping.solution();
  solution.new_links = std::move(revived);
  return solution;
}

}  // namespace floortrace
