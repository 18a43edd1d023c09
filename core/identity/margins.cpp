#include "core/identity/margins.h"

#include <algorithm>

#include "core/identity/alternatives.h"
#include "core/identity/learning.h"
#include "core/identity/looks.h"

namespace floortrace {

Margins::Margins(const SolverContext& context)
    : context_(context),
      holders_(context.run.holders()),
      segments_(segments_of(context.run.tracklets, context.scene)),
      partition_(segments_),
      model_(adopt_people()),
      judge_(context_, *model_),
      gallery_(partition_, neighbours_, judge_.horizon_s()) {}

// Makes each person a cluster, and returns the model to weigh them by.
std::shared_ptr<const SiteModel> Margins::adopt_people() {
  const Result& result = context_.run;
  for (const Person& person : result.people) {
    int cluster = number_of(person.tracklets.front());
    for (const TrackletId id : person.tracklets)
      cluster = partition_.unite(cluster, partition_.cluster_of(number_of(id)));
  }
  if (result.model) {
    neighbours_ = survey_floor(segments_, context_.scene);
    apply_model(*result.model, segments_, partition_);
    return result.model;
  }
  // The solver did not find these people, so a model is learned from them.
  SiteModel model;
  neighbours_ = survey_floor(segments_, context_.scene, &model.disagreement_m);
  apply_model(model, segments_, partition_);
  learn_site(model, segments_, partition_, neighbours_, context_.scene);
  return std::make_shared<const SiteModel>(std::move(model));
}

bool Margins::is_stale(TrackletId id) const {
  const int holder = holders_[number_of(id)];
  return holder >= 0 && (!context_.run.model || context_.run.people[holder].is_corrected);
}

Cluster Margins::cluster_of(const std::vector<TrackletId>& tracklets) const {
  Members members;
  for (const TrackletId id : tracklets) members.push_back(&segments_[number_of(id)]);
  return Cluster(std::move(members));
}

std::vector<Link> Margins::alternatives(const Monitor& monitor) {
  std::vector<Link> links = context_.run.passed_over;
  std::erase_if(links, [&](const Link& link) { return is_stale(link.from) || is_stale(link.to); });
  std::vector<bool> wanted(segments_.size());
  for (const Segment& segment : segments_)
    wanted[partition_.cluster_of(segment)] = is_stale(segment.tracklet.id);
  if (std::ranges::count(wanted, true) > 0)
    std::ranges::copy(alternatives_to(partition_, wanted, neighbours_, judge_, monitor),
                      std::back_inserter(links));
  return links;
}

std::optional<double> Margins::membership_odds(const std::vector<TrackletId>& part) const {
  const Cluster own = cluster_of(part);
  Cluster rest = person_of(part.front());
  rest.remove(own);
  if (rest.is_empty()) return std::nullopt;
  return judge_.weigh(own, rest).value_or(Evidence()).log_odds;
}

std::vector<Contender> Margins::contenders_for(const std::vector<TrackletId>& part,
                                               bool among_everybody) const {
  constexpr std::size_t kMostAlike = 30;
  // The prior for a contender with only appearance evidence, since no walk or route leads to them.
  constexpr double kUnexplainedOdds = -10;
  const Cluster own = cluster_of(part);
  std::vector<std::pair<double, int>> alike;
  for (int other = 0; among_everybody && other < partition_.size(); ++other) {
    if (const std::optional<double> cosine = cosine_of(own.look(), partition_[other].look()))
      alike.emplace_back(-*cosine, other);
  }
  std::ranges::sort(alike);
  alike.resize(std::min(alike.size(), kMostAlike));
  std::vector<int> candidates = gallery_.all_candidates(own);
  for (const auto& each : alike) {
    if (std::ranges::count(candidates, each.second) == 0) candidates.push_back(each.second);
  }

  std::vector<Contender> contenders;
  for (const int number : candidates) {
    const Cluster& other = partition_[number];
    if (&other == &person_of(part.front()) || holders_[other.first().index()] < 0) continue;
    const double by_look = kUnexplainedOdds + look_odds(model_->looks, own, other);
    const std::optional<Evidence> evidence = judge_.weigh(own, other);
    contenders.push_back(
        {other.first().tracklet.id, evidence ? std::max(evidence->log_odds, by_look) : by_look});
  }
  std::ranges::stable_sort(contenders, std::greater(), &Contender::log_odds);
  return contenders;
}

}  // namespace floortrace
