#include <algorithm>
#include <array>
#include <random>
#include <set>

#include "core/base/statistics.h"
#include "core/identity/exclusion.h"
#include "core/identity/looks.h"

namespace floortrace {
namespace {

// Degrees of freedom: the fewer, the heavier the tails.
constexpr double kSameFreedom = 10;
constexpr double kDifferentFreedom = 7;
// The least deviation for one person or for look-alikes, as a share of that for any two people.
constexpr double kLeastDeviationShare = 0.8;
constexpr std::size_t kEnoughCosines = 4000;

// A mean of few looks is partly noise, which draws every cosine towards 0 by this factor.
double attenuation(const LookModel& model, const LookSum& a, const LookSum& b) {
  const auto reliability = [own = model.repeatability](const LookSum& look) {
    return own / (own + (1 - own) / look.count);
  };
  return std::sqrt(reliability(a) * reliability(b));
}

// The weighted mean of a value `measured` from `count` samples, and a prior worth `assumed_count`
// samples.
double pooled(double measured, double count, double assumed, double assumed_count) {
  return (measured * count + assumed * assumed_count) / (count + assumed_count);
}

// The density of a Student t distribution, up to its constant. Bad crops and odd views are far more
// common than a normal distribution allows.
double tailed_density(double miss, double deviation, double freedom) {
  return std::pow(1 + square(miss / deviation) / freedom, -(freedom + 1) / 2) / deviation;
}

// How far a cosine lies above a mean. Cosines crowd together towards 1, which two people almost
// never reach, so the last part of the way is measured on Fisher's scale.
double excess_of(double cosine, double mean) {
  constexpr double kCrowdedFrom = 0.85;
  constexpr double kStretch = 0.5;
  constexpr double kMost = 0.995;
  const auto stretched = [=](double value) {
    return value <= kCrowdedFrom ? value
                                 : kCrowdedFrom + kStretch * (std::atanh(std::min(value, kMost)) -
                                                              std::atanh(kCrowdedFrom));
  };
  return stretched(cosine) - stretched(mean);
}

// The densities of a cosine, attenuated by `factor`, for two people who dress alike and for any
// other two. Below their mean, a lower cosine must not become evidence for one person.
std::pair<double, double> different_densities(const CosineModel& likeness, double cosine,
                                              double factor) {
  const double deviation = std::sqrt(factor) * likeness.different_deviation;
  return {
      likeness.lookalike_share * tailed_density(excess_of(cosine, factor * likeness.lookalike_mean),
                                                kLeastDeviationShare * deviation, kSameFreedom),
      (1 - likeness.lookalike_share) *
          tailed_density(std::max(0.0, excess_of(cosine, factor * likeness.different_mean)),
                         deviation, kDifferentFreedom)};
}

// The mean cosine of two looks of one segment, which shows in the length of their sum.
std::optional<double> measure_repeatability(const std::vector<Segment>& segments) {
  double total = 0;
  double weight = 0;
  for (const Segment& segment : segments) {
    const LookSum& look = segment.look;
    if (look.looks < 2) continue;
    const double squared_mean = product_of(look.sum, look.sum) / square(look.count);
    total += look.count * (look.looks * squared_mean - 1) / (look.looks - 1);
    weight += look.count;
  }
  return weight == 0 ? std::nullopt : std::optional(total / weight);
}

// Cosines of pairs of segments, each with its attenuation.
class Cosines {
 public:
  void add(const LookModel& model, const LookSum& a, const LookSum& b) {
    if (const std::optional<double> cosine = cosine_of(a, b))
      samples_.emplace_back(*cosine, attenuation(model, a, b));
  }
  double size() const { return static_cast<double>(samples_.size()); }

  // What the cosine would be without attenuation.
  double middle() const {
    std::vector<double> values;
    for (const auto& [cosine, factor] : samples_) values.push_back(cosine / factor);
    return values.empty() ? 0 : median(std::move(values));
  }

  // The deviation about `mean`. Attenuation shrinks it by its factor to the given power.
  double deviation(double mean, double power) const {
    std::vector<double> misses;
    for (const auto& [cosine, factor] : samples_)
      misses.push_back(std::abs(cosine - mean * factor) / std::pow(factor, power));
    // Nine in ten of a normal distribution's misses are within so many deviations.
    return misses.empty() ? 0 : quantile(std::move(misses), 0.9) / 1.645;
  }

  // Fits the look-alike component by expectation maximisation, from cosines of two people. The rest
  // of `likeness` must be set.
  void fit_lookalikes(CosineModel& likeness) const {
    constexpr double kAssumedShare = 0.008;
    constexpr double kAssumedPairs = 50;
    const double assumed_mean = 0.8 * likeness.same_mean;
    const double least_mean = likeness.different_mean + 2.5 * likeness.different_deviation;
    likeness.lookalike_share = 0.02;
    likeness.lookalike_mean = assumed_mean;
    for (int round = 0; round < 20; ++round) {
      double count = 0;
      double sum = 0;
      for (const auto& [cosine, factor] : samples_) {
        const auto [alike, other] = different_densities(likeness, cosine, factor);
        count += alike / (alike + other);
        sum += alike / (alike + other) * cosine / factor;
      }
      likeness.lookalike_share = (count + kAssumedPairs * kAssumedShare) / (size() + kAssumedPairs);
      likeness.lookalike_mean = std::max(least_mean, (sum + assumed_mean) / (count + 1));
    }
  }

 private:
  std::vector<std::pair<double, double>> samples_;
};

// In one camera, and across two.
using CosinesByView = std::array<Cosines, 2>;

Members described_among(const Members& members) {
  Members described;
  std::ranges::copy_if(members, std::back_inserter(described),
                       [](const Segment* each) { return !each->look.is_empty(); });
  return described;
}

// Also counts the segments behind each kind of cosine, as a measure of how far it can be trusted.
CosinesByView same_person(const LookModel& model, const Partition& partition,
                          std::array<double, 2>& witnesses) {
  // Neighbours in time look alike whoever they are.
  constexpr double kLeastLagS = 2;
  CosinesByView cosines;
  for (int cluster = 0; cluster < partition.size(); ++cluster) {
    const Members own = described_among(partition[cluster].members());
    for (std::size_t a = 0; a < own.size(); ++a) {
      std::array<bool, 2> has_spoken{};
      for (std::size_t step = 1; a + step < own.size(); step += 1 + step / 2) {
        const Segment& later = *own[a + step];
        const bool is_across = later.camera() != own[a]->camera();
        if (!is_across && later.start_s - own[a]->end_s < kLeastLagS) continue;
        cosines.at(is_across).add(model, own[a]->look, later.look);
        has_spoken.at(is_across) = true;
      }
      for (const int view : {0, 1}) witnesses.at(view) += has_spoken.at(view) ? 1 : 0;
    }
  }
  return cosines;
}

// Two boxes that keep overlapping may be on one person, and their crops hold the same pixels even
// if they are not. They say nothing of how alike two people look.
bool share_their_crops(const Segment& a, const Segment& b) {
  constexpr double kMuchOfABox = 0.3;
  if (a.camera() != b.camera()) return false;
  const std::span<const Detection> meanwhile =
      within(a.tracklet.detections, b.tracklet.first_frame(), b.tracklet.last_frame());
  const auto overlaps = std::ranges::count_if(meanwhile, [&](const Detection& each) {
    const Box other = box_between(b.tracklet.detections, each.frame);
    return shared_area(each.box, other) > kMuchOfABox * std::min(each.box.area(), other.area());
  });
  return 2 * overlaps > std::ssize(meanwhile);
}

// Cosines between the clusters of segments that cannot be one person. `described` are by start.
Cosines of_two_people(const LookModel& model, const Members& described,
                      const Partition& partition) {
  Cosines cosines;
  std::set<std::pair<int, int>> pairs;
  for (std::size_t a = 0; a < described.size(); a += 1 + described.size() / kEnoughCosines) {
    for (std::size_t b = a + 1;
         b < described.size() && described[b]->start_s <= described[a]->end_s; ++b) {
      const std::pair<int, int> pair =
          std::minmax({partition.cluster_of(*described[a]), partition.cluster_of(*described[b])});
      if (pair.first == pair.second || pairs.contains(pair) ||
          !partition.exclude_each_other(*described[a], *described[b]) ||
          share_their_crops(*described[a], *described[b]))
        continue;
      pairs.insert(pair);
      cosines.add(model, partition[pair.first].look(), partition[pair.second].look());
    }
  }
  return cosines;
}

// `described` are by start.
Cosines seen_side_by_side(const LookModel& model, const Members& described) {
  Cosines cosines;
  for (std::size_t a = 0; a < described.size(); a += 1 + described.size() / kEnoughCosines) {
    for (std::size_t b = a + 1;
         b < described.size() && described[b]->start_s <= described[a]->end_s; ++b) {
      if (shown_together(described[a]->tracklet, described[b]->tracklet) &&
          !share_their_crops(*described[a], *described[b]))
        cosines.add(model, described[a]->look, described[b]->look);
    }
  }
  return cosines;
}

// Until the clusters are whole, a few of these are one person after all.
CosinesByView of_two_clusters(const LookModel& model, const Members& described,
                              const Partition& partition) {
  CosinesByView cosines;
  std::mt19937 random(1);
  for (std::size_t i = 0; i < std::min(kEnoughCosines, described.size() * described.size()); ++i) {
    const Segment& a = *described[random() % described.size()];
    const Segment& b = *described[random() % described.size()];
    if (!partition.are_one(a.index(), b.index()))
      cosines.at(a.camera() != b.camera()).add(model, a.look, b.look);
  }
  return cosines;
}

}  // namespace

std::optional<double> cosine_of(const LookSum& a, const LookSum& b) {
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  return product_of(a.sum, b.sum) /
         std::max(1e-9, std::sqrt(product_of(a.sum, a.sum) * product_of(b.sum, b.sum)));
}

bool learn_likeness(LookModel& model, const std::vector<Segment>& segments,
                    const Partition& partition) {
  // What is assumed until the clusters show otherwise, from real cameras and the shipped embedder.
  constexpr std::array kAssumedSame{0.75, 0.55};
  constexpr double kAssumedSameDeviation = 0.16;
  constexpr double kAssumedDifferentDeviation = 0.18;
  constexpr double kAssumedCount = 15;

  Members all;
  for (const Segment& segment : segments) all.push_back(&segment);
  Members described = described_among(all);
  std::ranges::sort(described, starts_before);
  model.repeatability = std::clamp(measure_repeatability(segments).value_or(0.4), 0.1, 0.95);

  std::array<double, 2> witnesses{};
  const CosinesByView same = same_person(model, partition, witnesses);
  const CosinesByView apart = of_two_clusters(model, described, partition);
  const Cosines side_by_side = seen_side_by_side(model, described);
  const Cosines two_people = of_two_people(model, described, partition);
  for (const int view : {0, 1}) {
    CosineModel& likeness = view == 0 ? model.in_one_camera : model.across_cameras;
    const Cosines& different =
        view == 0 && side_by_side.size() >= 30 ? side_by_side : apart.at(view);
    likeness.different_mean = pooled(different.middle(), different.size(), 0, kAssumedCount);
    likeness.different_deviation =
        pooled(different.deviation(likeness.different_mean, 0.5), different.size(),
               kAssumedDifferentDeviation, kAssumedCount);
    // Different people are no more alike across cameras than within one. Any excess comes from one
    // person split into two clusters.
    likeness.different_deviation =
        std::min(likeness.different_deviation, model.in_one_camera.different_deviation);
    // Discount the measured similarity: the clusters were formed by appearance, and the space was
    // fitted to them.
    constexpr double kFlattery = 0.9;
    const double measured = same.at(view).middle();
    likeness.same_mean =
        pooled(kFlattery * measured, witnesses.at(view), kAssumedSame.at(view), kAssumedCount);
    likeness.same_deviation = pooled(same.at(view).deviation(measured, 0), witnesses.at(view),
                                     kAssumedSameDeviation, kAssumedCount);
    two_people.fit_lookalikes(likeness);
  }
  // A lone person's tracklets differ from each other hardly more than they do within.
  constexpr std::size_t kEnoughTracklets = 6;
  constexpr double kLeastRepeatability = 0.3;
  return side_by_side.size() > 0 ||
         (described.size() >= kEnoughTracklets && model.repeatability >= kLeastRepeatability);
}

double look_odds(const LookModel& model, const LookSum& a, const LookSum& b, bool in_one_camera) {
  const std::optional<double> cosine = cosine_of(a, b);
  const CosineModel& likeness = in_one_camera ? model.in_one_camera : model.across_cameras;
  if (!cosine || likeness.same_mean <= likeness.different_mean) return 0;
  const double factor = attenuation(model, a, b);
  const double same = factor * likeness.same_mean;
  const double different = factor * likeness.different_mean;
  const double different_deviation = std::sqrt(factor) * likeness.different_deviation;
  const double same_deviation =
      std::max(likeness.same_deviation, kLeastDeviationShare * different_deviation);
  // Where the two means lie within a deviation of each other, looks say next to nothing.
  const double worth = std::min(1.0, (same - different) / different_deviation);
  const auto [alike, other] = different_densities(likeness, *cosine, factor);
  return worth *
         std::log(tailed_density(std::max(0.0, same - *cosine), same_deviation, kSameFreedom) /
                  (alike + other));
}

}  // namespace floortrace
