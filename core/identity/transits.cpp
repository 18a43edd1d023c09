#include "core/identity/transits.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "core/base/statistics.h"
#include "core/identity/portals.h"

namespace floortrace {
namespace {

// Added to transit times before taking the logarithm, so that 0 is no special case.
constexpr double kTimeOffsetS = 3;
// With no usual route, absences are log-uniform from this long up to the whole recording.
constexpr double kBriefAbsenceS = 5;
// The prior share of exits that are followed by a return.
constexpr double kAssumedReturnShare = 0.3;

double log_time(double seconds) {
  return std::log(std::max(0.0, seconds) + kTimeOffsetS);
}

// The density of a transit time, per second. Some people dawdle, so its tails are heavy.
double time_density(double seconds, double usual_s, double spread) {
  const double miss = (log_time(seconds) - log_time(usual_s)) / spread;
  return std::exp(heavy_tailed_log_density(square(miss), square(spread), 1) - log_time(seconds));
}

// Where no route is known, the way across the floor tells how long a walk would take.
double assumed_density(const Gap& gap, double duration_s) {
  constexpr double kWalkingMps = 1.2;
  constexpr double kShortestWalkM = 4;
  const double seconds = std::max(0.0, gap.seconds());
  const double any_time = 1 / (seconds + kBriefAbsenceS) / std::log1p(duration_s / kBriefAbsenceS);
  if (gap.before->fixes.empty() || gap.after->fixes.empty()) return any_time;
  const double metres = distance(gap.before->fixes.back().point, gap.after->fixes.front().point);
  return metres < kShortestWalkM
             ? any_time
             : (any_time + time_density(seconds, metres / kWalkingMps, 0.3)) / 2;
}

const Route* find_route(const TransitModel& model, int from, int to) {
  const auto key = [](const Route& route) { return std::pair(route.from, route.to); };
  const auto found = std::ranges::lower_bound(model.routes, std::pair(from, to), {}, key);
  return found != model.routes.end() && key(*found) == std::pair(from, to) ? &*found : nullptr;
}

// A gap that may have been one person's way from portal to portal.
struct Passage {
  Gap gap;
  int from = 0;
  int to = 0;
  double chance = 1;
};

Passage passage_across(const Gap& gap, const TransitModel& model) {
  return {gap, nearest_portal(model.portals, exit_of(*gap.before)),
          nearest_portal(model.portals, entry_of(*gap.after))};
}

double passage_odds(const TransitModel& model, const Passage& passage, double duration_s) {
  Portal site;
  for (const Portal& portal : model.portals) {
    site.exits += portal.exits;
    site.last_exits += portal.last_exits;
    site.entries += portal.entries;
    site.newcomers += portal.newcomers;
  }
  // A portal that few have used is taken to be like the site as a whole.
  constexpr double kAssumedCount = 3;
  const Portal from = passage.from < 0 ? Portal() : model.portals[passage.from];
  const Portal to = passage.to < 0 ? Portal() : model.portals[passage.to];
  const double stranger_share = (site.newcomers + 1) / (site.entries + 1);
  const double last_share = (site.last_exits + 1) / (site.exits + 1);
  const double entries = to.entries + 1;
  const double strangers_per_s = entries / duration_s *
                                 (to.newcomers + kAssumedCount * stranger_share) /
                                 (to.entries + kAssumedCount);
  const double leaving_for_good =
      (from.last_exits + kAssumedCount * last_share) / (from.exits + kAssumedCount);

  double density =
      model.return_share * entries / (site.entries + 1) * assumed_density(passage.gap, duration_s);
  if (const Route* route = find_route(model, passage.from, passage.to)) {
    // Leave one out, or a single passage would be evidence for itself.
    density += (route->count - 1) / (from.exits + 1) *
               time_density(passage.gap.seconds(), route->usual_s, route->spread);
  }
  // A cap, so that a punctual arrival cannot overrule appearance.
  constexpr double kMostOdds = 2;
  return std::min(kMostOdds, std::log(density / strangers_per_s / leaving_for_good));
}

double duration_of(const Scene& scene) {
  return std::max(kBriefAbsenceS, scene.end_s() - scene.start_s());
}

// `values` come with their weights.
double weighted_median(std::vector<std::pair<double, double>> values, double total_weight) {
  std::ranges::sort(values);
  double below = 0;
  for (const auto& [value, weight] : values) {
    if ((below += weight) >= total_weight / 2) return value;
  }
  return values.back().first;
}

// `times` are in seconds, with their weights.
void fit_transit_time(Route& route, std::vector<std::pair<double, double>> times) {
  // A prior on the spread, since a few passages underestimate it.
  constexpr double kAssumedSpread = 0.7;
  constexpr double kAssumedCount = 2;
  constexpr double kLeastSpread = 0.12;
  route.usual_s = weighted_median(times, route.count);
  for (auto& each : times) each.first = std::abs(log_time(each.first) - log_time(route.usual_s));
  const double measured = 1.4826 * weighted_median(std::move(times), route.count);
  route.spread = std::max(kLeastSpread, (route.count * measured + kAssumedCount * kAssumedSpread) /
                                            (route.count + kAssumedCount));
}

// `model` has every cluster's start as a newcomer and its end as a last exit; the first
// `sure_count` passages lie within clusters.
TransitModel with_passages(TransitModel model, const std::vector<Passage>& passages,
                           std::size_t sure_count) {
  std::map<std::pair<int, int>, std::vector<std::pair<double, double>>> times;
  for (std::size_t i = 0; i < passages.size(); ++i) {
    const Passage& passage = passages[i];
    Portal& from = model.portals[passage.from];
    Portal& to = model.portals[passage.to];
    if (i < sure_count) {
      ++from.exits;
      ++to.entries;
    } else {
      from.last_exits = std::max(0.0, from.last_exits - passage.chance);
      to.newcomers = std::max(0.0, to.newcomers - passage.chance);
    }
    times[{passage.from, passage.to}].emplace_back(passage.gap.seconds(), passage.chance);
  }
  double stray_returns = 0;
  for (auto& [ends, own] : times) {
    Route route{ends.first, ends.second};
    for (const auto& each : own) route.count += each.second;
    stray_returns += std::min(1.0, route.count);
    if (route.count <= 1) continue;
    fit_transit_time(route, std::move(own));
    model.routes.push_back(route);
  }
  double exits = 0;
  for (const Portal& portal : model.portals) exits += portal.exits;
  model.return_share = (stray_returns + kAssumedReturnShare) / (exits + 1);
  return model;
}

// The chance of each succession, given that an end has at most one successor and a start one
// predecessor: belief propagation, as in Williams and Lau (2014).
std::vector<double> matching_chances(const std::vector<Succession>& successions,
                                     const std::vector<double>& odds, int cluster_count) {
  std::vector<double> from_start(odds.size(), 1);
  std::vector<double> from_end(odds.size());
  std::vector<double> chances(odds.size());
  for (int round = 0; round < 10; ++round) {
    std::vector<double> at_end(cluster_count, 1);
    std::vector<double> at_start(cluster_count, 1);
    for (std::size_t i = 0; i < odds.size(); ++i)
      at_end[successions[i].earlier] += odds[i] * from_start[i];
    for (std::size_t i = 0; i < odds.size(); ++i) {
      chances[i] = odds[i] * from_start[i] / at_end[successions[i].earlier];
      from_end[i] = odds[i] / (at_end[successions[i].earlier] - odds[i] * from_start[i]);
      at_start[successions[i].later] += from_end[i];
    }
    for (std::size_t i = 0; i < odds.size(); ++i)
      from_start[i] = 1 / (at_start[successions[i].later] - from_end[i]);
  }
  return chances;
}

}  // namespace

bool is_passage(const Gap& gap) {
  constexpr double kHiddenS = 2;
  return gap.before->camera() != gap.after->camera() || gap.seconds() > kHiddenS;
}

TransitModel learn_transits(const Partition& partition, const std::vector<Succession>& successions,
                            double unrecognised_share, const Scene& scene) {
  std::vector<const Cluster*> people;
  std::vector<Gap> gaps;
  std::vector<ViewEndpoint> endpoints;
  for (int i = 0; i < partition.size(); ++i) {
    const Cluster& cluster = partition[i];
    // Fragments without embeddings are seldom new people.
    if (cluster.look().is_empty()) continue;
    people.push_back(&cluster);
    std::ranges::copy_if(gaps_among(cluster.members()), std::back_inserter(gaps), is_passage);
    endpoints.insert(endpoints.end(), {entry_of(cluster.first()), exit_of(cluster.last())});
  }
  for (const Gap& gap : gaps)
    endpoints.insert(endpoints.end(), {exit_of(*gap.before), entry_of(*gap.after)});

  TransitModel strangers{.portals = find_portals(endpoints, scene)};
  for (const Cluster* person : people) {
    Portal& in = strangers.portals[nearest_portal(strangers.portals, entry_of(person->first()))];
    Portal& out = strangers.portals[nearest_portal(strangers.portals, exit_of(person->last()))];
    in.newcomers = ++in.entries;
    out.last_exits = ++out.exits;
  }
  std::vector<Passage> passages;
  passages.reserve(gaps.size() + successions.size());
  for (const Gap& gap : gaps) passages.push_back(passage_across(gap, strangers));
  TransitModel model = with_passages(strangers, passages, gaps.size());
  model.return_share = std::max(model.return_share, kAssumedReturnShare);
  for (const Succession& each : successions) {
    passages.push_back(passage_across(
        {&partition[each.earlier].last(), &partition[each.later].first()}, strangers));
  }

  // Expectation maximisation: many doubtful matches with the same transit time add up to a route.
  constexpr int kRounds = 10;
  const double duration_s = duration_of(scene);
  for (int round = 0; round < kRounds; ++round) {
    std::vector<double> odds;
    odds.reserve(successions.size());
    for (std::size_t i = 0; i < successions.size(); ++i) {
      odds.push_back(std::exp(successions[i].look_odds +
                              passage_odds(model, passages[gaps.size() + i], duration_s)));
    }
    const std::vector<double> chances = matching_chances(successions, odds, partition.size());
    for (std::size_t i = 0; i < chances.size(); ++i) passages[gaps.size() + i].chance = chances[i];
    model = with_passages(strangers, passages, gaps.size());
  }
  // Where too many look alike, most of those who seem new are returns that have not been recognised
  // yet. Counting them as strangers would keep them so.
  constexpr double kLeastShareNew = 0.15;
  const double truly_new =
      std::max(kLeastShareNew, 1 / (1 + unrecognised_share * static_cast<double>(people.size())));
  model.return_share = std::max(model.return_share, 1 - truly_new);
  for (Portal& portal : model.portals) {
    portal.newcomers *= truly_new;
    portal.last_exits *= truly_new;
  }
  return model;
}

const Route* route_across(const TransitModel& model, const Gap& gap) {
  constexpr double kLeastCount = 2.5;
  const Passage passage = passage_across(gap, model);
  const Route* route = find_route(model, passage.from, passage.to);
  return route != nullptr && route->count >= kLeastCount ? route : nullptr;
}

bool is_usual_for(const Route& route, const Gap& gap) {
  return std::abs(log_time(gap.seconds()) - log_time(route.usual_s)) < 3 * route.spread;
}

double transit_odds(const TransitModel& model, const Gap& gap, const Scene& scene) {
  return passage_odds(model, passage_across(gap, model), duration_of(scene));
}

}  // namespace floortrace
