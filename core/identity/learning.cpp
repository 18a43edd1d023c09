#include "core/identity/learning.h"

#include <algorithm>

#include "core/appearance/fitting.h"
#include "core/identity/transits.h"

namespace floortrace {
namespace {

// A cap, so that a single look-alike cannot make two cameras seem to overlap.
constexpr double kMostRatio = 6;

std::vector<Succession> likely_successions(const Likeness& likeness, const Partition& partition,
                                           const Neighbours& neighbours) {
  const Gallery gallery(partition, neighbours);
  std::vector<std::pair<int, int>> pairs;
  for (int a = 0; a < partition.size(); ++a) {
    if (partition[a].is_empty()) continue;
    for (const int b : gallery.looking_alike(partition[a])) {
      if (follows(partition[b], partition[a])) pairs.emplace_back(a, b);
      if (follows(partition[a], partition[b])) pairs.emplace_back(b, a);
    }
  }
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  std::vector<Succession> successions;
  for (const auto& [earlier, later] : pairs) {
    const double odds =
        likeness.odds_after_absence(partition[earlier].look(), partition[later].look());
    if (odds > 0) successions.push_back({earlier, later, odds});
  }
  return successions;
}

// One segment against all that another camera shows at the same time.
struct Lineup {
  double ratios = 0;  // The sum of their looks' likelihood ratios.
  double count = 0;
};

// Where cameras overlap, many people in one view have a look-alike in the other at that moment.
// None if chance explains the lineups as well.
std::optional<double> overlap_odds(const std::map<int, Lineup>& lineups) {
  constexpr double kConvincing = 5;
  constexpr int kSteps = 20;
  double best_share = 0;
  double best_log_ratio = kConvincing;
  for (int step = 1; step < kSteps; ++step) {
    const double share = static_cast<double>(step) / kSteps;
    double log_ratio = 0;
    for (const auto& each : lineups)
      log_ratio += std::log(1 - share +
                            share * std::min(kMostRatio, each.second.ratios / each.second.count));
    if (log_ratio > best_log_ratio)
      std::tie(best_log_ratio, best_share) = std::pair(log_ratio, share);
  }
  if (best_share == 0) return std::nullopt;
  double others = 0;
  for (const auto& each : lineups)
    others += each.second.count / static_cast<double>(lineups.size());
  return std::min(0.0, std::log(best_share / (1 - best_share) / others));
}

decltype(SiteModel::overlaps) learn_overlaps(const Likeness& likeness,
                                             const std::vector<Segment>& segments) {
  Members described;
  for (const Segment& segment : segments) {
    if (!segment.look.is_empty()) described.push_back(&segment);
  }
  std::ranges::sort(described, starts_before);
  std::map<std::pair<CameraId, CameraId>, std::map<int, Lineup>> lineups;
  for (auto one = described.begin(); one != described.end(); ++one) {
    for (auto other = one + 1;
         other != described.end() && (*other)->start_s < (*one)->end_s - kHandoverOverlapS;
         ++other) {
      if ((*one)->camera() == (*other)->camera() ||
          (!(*one)->fixes.empty() && !(*other)->fixes.empty()))
        continue;
      const auto [a, b] =
          (*one)->camera() < (*other)->camera() ? std::pair(*one, *other) : std::pair(*other, *one);
      Lineup& lineup = lineups[{a->camera(), b->camera()}][a->index()];
      lineup.ratios += std::exp(likeness.odds_after_absence(a->look, b->look));
      ++lineup.count;
    }
  }
  decltype(SiteModel::overlaps) overlaps;
  for (const auto& [cameras, own] : lineups) {
    if (const std::optional<double> log_odds = overlap_odds(own)) overlaps[cameras] = *log_odds;
  }
  return overlaps;
}

}  // namespace

void learn_site(SiteModel& model, std::vector<Segment>& segments, Partition& partition,
                const Neighbours& neighbours, const LookWeights& weights, const Scene& scene) {
  std::vector<SeenTracklet> seen;
  for (const Segment& each : segments) {
    if (!each.is_empty() && !each.tracklet.look_samples.empty())
      seen.push_back({&each.tracklet, each.start_s, each.end_s, partition.cluster_of(each)});
  }
  if (seen.empty()) return;
  FittedLooks fitted = fit_looks(std::move(seen), weights);
  model = {.looks = std::move(fitted.model), .disagreement_m = model.disagreement_m};
  const Likeness likeness(model.looks, weights);
  for (Segment& each : segments)
    each.look = likeness.appearance_of(fitted.looks[each.tracklet.id], each.camera());
  partition.refresh_looks();
  if (model.looks.axes.empty()) return;
  model.overlaps = learn_overlaps(likeness, segments);
  model.transits = learn_transits(partition, likely_successions(likeness, partition, neighbours),
                                  fitted.unrecognised_share, scene);
}

void describe(std::vector<Segment>& segments, Partition& partition, const LookModel& model,
              const LookWeights& weights) {
  const Likeness likeness(model, weights);
  for (Segment& each : segments) {
    each.look = likeness.appearance_of(look_of(model, each.camera(), each.tracklet.look_samples),
                                       each.camera());
  }
  partition.refresh_looks();
}

}  // namespace floortrace
