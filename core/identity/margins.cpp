#include "core/identity/margins.h"

#include <algorithm>

#include "core/identity/learning.h"
#include "core/identity/regrouping.h"

namespace floortrace {
namespace {

// Looks that are less alike are of plainly different people. Two strangers are at 0 on average.
constexpr double kLeastCosine = 0.15;

std::vector<TrackletId> ids_of(const Members& members) {
  std::vector<TrackletId> ids;
  ids.reserve(members.size());
  for (const Segment* member : members) ids.push_back(member->tracklet.id);
  return ids;
}

}  // namespace

struct Margins::People {
  People(const SolverContext& given, const std::vector<Constraint>& constraints)
      : context(given),
        holders(context.run.holders()),
        segments(segments_of(context.run.tracklets, context.scene)),
        partition(segments),
        model(context.run.model ? *context.run.model : SiteModel()),
        judge(context, model) {
    adopt_people(constraints);
    const SceneClock ticks = linking_clock(context.scene);
    const std::vector<Encounter> encounters = find_encounters(segments, ticks);
    if (!context.run.model)
      model.disagreement_m = measure_disagreement(segments, encounters, ticks);
    add_disagreement(segments, model.disagreement_m);
    neighbours.emplace(segments, encounters, judge);
    const LookWeights& weights = context.options.link.looks;
    if (context.run.model) {
      describe(segments, partition, model.looks, weights);
    } else {
      // The solver did not find these people, so a model is learned from them.
      learn_site(model, segments, partition, *neighbours, weights, context.scene);
      judge.refresh();
    }
    gallery.emplace(partition, *neighbours);
  }

  // Makes each person a cluster.
  void adopt_people(const std::vector<Constraint>& constraints) {
    const Result& result = context.run;
    for (const Person& person : result.people) {
      int cluster = number_of(person.tracklets.front());
      for (const TrackletId id : person.tracklets)
        cluster = partition.unite(cluster, partition.cluster_of(number_of(id)));
    }
    for (const Constraint& each : constraints) {
      const int a = number_of(each.a.tracklet);
      const int b = number_of(each.b.tracklet);
      if (each.fact == Fact::same_person) partition.tie(a, b);
      if (each.fact == Fact::different_people) partition.keep_apart(a, b);
    }
  }

  Cluster cluster_of(const std::vector<TrackletId>& tracklets) const {
    Members members;
    for (const TrackletId id : tracklets) members.push_back(&segments[number_of(id)]);
    return Cluster(std::move(members));
  }

  const Cluster& person_of(const Segment& segment) const {
    return partition[partition.cluster_of(segment)];
  }

  // Each of the two people keeps their number in the group that has most of them, unless the other
  // has more there.
  double stake_of(const Regrouping& outcome) const {
    const int home = partition.cluster_of(*outcome.piece.front());
    std::vector<std::array<double, 2>> seconds(outcome.people.size() + 1);
    double all_s = 0;
    for (std::size_t i = 0; i < outcome.people.size(); ++i) {
      for (const Segment* member : outcome.people[i]) {
        seconds[i].at(partition.cluster_of(*member) == home ? 0 : 1) +=
            member->end_s - member->start_s;
        all_s += member->end_s - member->start_s;
      }
    }
    double kept_s = 0;
    for (const auto& one : seconds) {
      for (const auto& other : seconds)
        kept_s = std::max(kept_s, &one == &other ? 0 : one[0] + other[1]);
    }
    return all_s - kept_s;
  }

  NearTie tie_of(const Move& move, const Regrouping& outcome) const {
    const Cluster piece(outcome.piece);
    const Cluster rest(without(person_of(piece.first()).members(), outcome.piece));
    const Cluster target(without(outcome.people.front(), outcome.piece));
    const auto link_to = [&piece](const Cluster& other) -> std::optional<Link> {
      if (other.is_empty()) return std::nullopt;
      const Gap gap = nearest_between(piece, other);
      return link_between(*gap.before, *gap.after);
    };
    return {.piece = ids_of(piece.members()),
            .rest = ids_of(rest.members()),
            .target = ids_of(target.members()),
            .is_stretch = move.piece.scope != Piece::Scope::person,
            .parting = link_to(rest),
            .joining = link_to(target),
            .gain = outcome.gain,
            .stake_s = stake_of(outcome)};
  }

  SolverContext context;
  std::vector<int> holders;
  std::vector<Segment> segments;
  Partition partition;
  SiteModel model;
  Judge judge;
  std::optional<Neighbours> neighbours;
  std::optional<Gallery> gallery;
};

Margins::Margins(const Result& result, const std::vector<Constraint>& constraints,
                 const Scene& scene, const Coverage& coverage, const IdentityOptions& options)
    : people_(
          std::make_unique<People>(SolverContext{scene, result, coverage, options}, constraints)) {}

Margins::~Margins() = default;

std::vector<NearTie> Margins::near_ties(double most_loss, const Monitor& monitor) const {
  People& people = *people_;
  const auto is_somebody = [&people](const Segment* segment) {
    return segment == nullptr || people.holders[segment->index()] >= 0;
  };
  std::vector<NearTie> ties;
  const auto note = [&](const Move& move, const Regrouping& outcome) {
    // Without the looks, all that was joined by look would seem not to belong.
    if (is_somebody(move.target) &&
        (!people.model.looks.is_forgotten() ||
         outcome.piece.size() == people.person_of(*move.piece.anchor).members().size()))
      ties.push_back(people.tie_of(move, outcome));
  };
  const Regrouper regrouper(people.partition, *people.neighbours, people.judge, monitor);
  for (const Person& person : people.context.run.people) {
    regrouper.for_each_move(people.partition.cluster_of(number_of(person.tracklets.front())),
                            -most_loss, note);
  }
  return ties;
}

std::vector<Contender> Margins::contenders_for(const std::vector<TrackletId>& part) const {
  // The prior for a contender with only appearance evidence, since no walk or route leads to them.
  constexpr double kUnexplainedOdds = -10;
  const People& people = *people_;
  const Cluster own = people.cluster_of(part);
  std::vector<Contender> contenders;
  for (const int number : people.gallery->all_candidates(own)) {
    const Cluster& other = people.partition[number];
    if (people.holders[other.first().index()] < 0) continue;
    const double by_look = people.judge.likeness().odds_after_absence(own.look(), other.look());
    contenders.push_back(
        {other.first().tracklet.id,
         std::max(kUnexplainedOdds + by_look, people.judge.gain(own.members(), other.members()))});
  }
  std::ranges::stable_sort(contenders, std::greater(), &Contender::log_odds);
  return contenders;
}

double Margins::total_score(const std::vector<std::vector<TrackletId>>& people) const {
  double total = 0;
  for (const std::vector<TrackletId>& person : people)
    total += people_->judge.score(people_->cluster_of(person).members());
  return total;
}

std::vector<LookAtStep> Margins::looks_at(TrackletId id, const std::vector<int>& frames) const {
  const Tracklet& tracklet = people_->segments[number_of(id)].tracklet;
  std::vector<Look> looks;
  for (const LookSample& each : tracklet.look_samples)
    looks.push_back(look_of(people_->model.looks, tracklet.camera, each));
  const Segment& segment = people_->segments[number_of(id)];
  const Appearance rest =
      Cluster(without(people_->person_of(segment).members(), {&segment})).look();
  const Likeness& likeness = people_->judge.likeness();
  std::vector<LookAtStep> steps;
  for (const int frame : frames) {
    Look before;
    Look after;
    for (std::size_t i = 0; i < looks.size(); ++i)
      (tracklet.look_samples[i].frame < frame ? before : after).add(looks[i]);
    const Appearance head = likeness.appearance_of(before, tracklet.camera);
    const Appearance tail = likeness.appearance_of(after, tracklet.camera);
    steps.push_back(
        {likeness.odds(head, tail), likeness.odds(head, rest) - likeness.odds(tail, rest)});
  }
  return steps;
}

bool Margins::look_unlike(const std::vector<TrackletId>& a,
                          const std::vector<TrackletId>& b) const {
  return cosine_of(people_->cluster_of(a).look(), people_->cluster_of(b).look()).value_or(1) <
         kLeastCosine;
}

TrackletId Margins::most_typical(const std::vector<TrackletId>& tracklets) const {
  const Appearance all = people_->cluster_of(tracklets).look();
  return std::ranges::max(tracklets, {}, [&](TrackletId id) {
    const Segment& each = people_->segments[number_of(id)];
    return (each.end_s - each.start_s) *
           std::max(kLeastCosine, cosine_of(all, each.look).value_or(0));
  });
}

}  // namespace floortrace
