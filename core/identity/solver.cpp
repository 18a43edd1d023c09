#include "core/identity/solver.h"

#include <algorithm>
#include <utility>

#include "core/identity/learning.h"
#include "core/identity/record.h"
#include "core/identity/regrouping.h"
#include "core/identity/search.h"

namespace floortrace {
namespace {

// With the constraints on the run's own boxes. Drawn and removed boxes are applied later, by the
// revision.
Problem whole_problem(const Result& run, const Scene& scene) {
  Problem problem{.links = run.links};
  for (const Tracklet& tracklet : run.tracklets) problem.tracklets.push_back(tracklet.id);
  Result with_drawn = run;
  problem.constraints = Constraints(BoxIndex(run.tracklets, scene), scene, with_drawn).pairs();
  std::erase_if(problem.constraints, [&](const Constraint& each) {
    return each.fact == Fact::unsure || each.fact == Fact::subject ||
           number_of(std::max(each.a.tracklet, each.b.tracklet)) >= std::ssize(run.tracklets);
  });
  return problem;
}

// In rounds, surest first: what each one settles teaches the next about looks and routes.
void search_in_rounds(Grouping& grouping, SiteModel& model, const Neighbours& neighbours,
                      Judge& judge, const SolverContext& context, const Monitor& monitor) {
  // The least gain that each round accepts, alone and over any rival.
  constexpr std::array kRounds{6.0, 4.0, 2.0, 1.0, 0.0, 0.0};
  constexpr double kRegroupsFrom = 1;
  // Without this, regrouping would chase differences that mean nothing.
  constexpr double kLeastGain = 0.3;
  // The last round is repeated while it makes more moves than this for each segment.
  constexpr double kWorthARound = 0.005;
  constexpr std::size_t kMostRounds = 12;
  Partition& partition = grouping.partition();
  // Without looks nothing is learned, so the judge can keep its scores.
  const bool has_looks = std::ranges::any_of(
      grouping.segments(), [](const Segment& each) { return !each.tracklet.look_samples.empty(); });
  for (std::size_t round = 0; round < kMostRounds; ++round) {
    const std::size_t step = std::min(round, kRounds.size() - 1);
    monitor.report({Stage::link, "", static_cast<double>(step) / kRounds.size()});
    if (has_looks) {
      learn_site(model, grouping.segments(), partition, neighbours, context.options.link.looks,
                 context.scene);
      judge.refresh();
    }
    int moves = 0;
    if (kRounds.at(step) <= kRegroupsFrom) {
      moves += Regrouper(partition, neighbours, judge, monitor)
                   .improve(std::max(kLeastGain, kRounds.at(step)));
    }
    moves += Search(partition, neighbours, judge, monitor).merge(kRounds.at(step));
    if (step + 1 == kRounds.size() && moves <= kWorthARound * partition.size()) break;
  }
}

// The links that lost narrowly, between segments. They are stored with the run, so that a link's
// evidence shows as it was weighed, whatever is corrected later.
std::vector<Link> near_rivals(Partition& partition, const Neighbours& neighbours,
                              const Judge& judge, const Monitor& monitor) {
  constexpr double kLeastGain = -7;
  const Regrouper regrouper(partition, neighbours, judge, monitor);
  std::map<std::pair<TrackletId, TrackletId>, Link> likeliest;
  const auto note = [&](const Move& move, const Regrouping& outcome) {
    if (move.target == nullptr) return;
    const Members target = without(outcome.people.front(), outcome.piece);
    Link link = judge.link_across(nearest_between(Cluster(outcome.piece), Cluster(target)),
                                  outcome.piece, target);
    link.evidence.log_odds = outcome.gain;
    Link& known = likeliest.try_emplace({link.from, link.to}, link).first->second;
    if (outcome.gain > known.evidence.log_odds) known = link;
  };
  for (int cluster = 0; cluster < partition.size(); ++cluster)
    regrouper.for_each_move(cluster, kLeastGain, note);
  std::vector<Link> links;
  links.reserve(likeliest.size());
  for (const auto& each : likeliest) links.push_back(each.second);
  return links;
}

}  // namespace

void identify(Result& run, const Scene& scene, const IdentityOptions& options,
              const Monitor& monitor) {
  const Problem problem = whole_problem(run, scene);
  Grouping grouping(problem, run, scene);
  const Coverage coverage(run.tracklets);
  const SolverContext context{scene, run, coverage, options};
  const SceneClock ticks = linking_clock(scene);
  std::vector<Encounter> encounters = find_encounters(grouping.segments(), ticks);
  SiteModel model{.disagreement_m = measure_disagreement(grouping.segments(), encounters, ticks)};
  add_disagreement(grouping.segments(), model.disagreement_m);
  Judge judge(context, model);
  const Neighbours neighbours(grouping.segments(), std::exchange(encounters, {}), judge);
  search_in_rounds(grouping, model, neighbours, judge, context, monitor);
  record(grouping, problem, judge, near_rivals(grouping.partition(), neighbours, judge, monitor),
         run);
  run.model = std::make_shared<const SiteModel>(std::move(model));
}

}  // namespace floortrace
