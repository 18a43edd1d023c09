#include "core/appearance/fitting.h"

#include <algorithm>
#include <numeric>
#include <random>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// More would only take time.
constexpr std::size_t kEnoughPairs = 4000;

// What is assumed until the site shows otherwise, from real cameras and the shipped embedder, and
// how many samples that is worth.
constexpr double kAssumedRepeatability = 0.4;
constexpr double kAssumedInOneCamera = 0.8;
constexpr double kAssumedAcrossCameras = 0.65;
constexpr double kAssumedDeviation = 0.18;
constexpr double kAssumedCount = 15;
constexpr double kAssumedLookalikeShare = 0.008;
constexpr double kAssumedLookalikePairs = 50;
// Pairs about this alike are counted as being in like clothes.
constexpr double kLookalikeCosine = 0.6;

double with_prior(double measured, double count, double assumed) {
  return (measured * count + assumed * kAssumedCount) / (count + kAssumedCount);
}

// Two boxes that keep overlapping may be on one person, and their crops hold the same pixels even
// if they are not. They say nothing of how alike two people look.
bool share_their_crops(const Tracklet& a, const Tracklet& b) {
  constexpr double kMuchOfABox = 0.3;
  const std::span<const Detection> meanwhile =
      within(a.detections, b.first_frame(), b.last_frame());
  const auto overlaps = std::ranges::count_if(meanwhile, [&](const Detection& each) {
    const Box other = box_between(b.detections, each.frame);
    return shared_area(each.box, other) > kMuchOfABox * std::min(each.box.area(), other.area());
  });
  return 2 * overlaps >= std::ssize(meanwhile);
}

class Fitting {
 public:
  // The tracklets are by start.
  Fitting(const std::vector<SeenTracklet>& tracklets, LookModel space, const LookWeights& weights)
      : weights_(weights), model_(std::move(space)) {
    for (const SeenTracklet& each : tracklets) {
      Look look = look_of(model_, each.tracklet->camera, each.tracklet->look_samples);
      if (look.count > 0) seen_.push_back({each, std::move(look)});
    }
  }

  FittedLooks fit() {
    measure_repeatability();
    const Pairs strangers = seen_side_by_side();
    // A lone person's tracklets differ from each other hardly more than they do within.
    constexpr std::size_t kEnoughTracklets = 6;
    constexpr double kLeastRepeatability = 0.3;
    if (strangers.empty() &&
        (seen_.size() < kEnoughTracklets || model_.repeatability < kLeastRepeatability))
      return {};
    constexpr std::size_t kEnoughStrangers = 10;
    const Pairs apart = of_two_people();
    const Pairs& different = strangers.size() >= kEnoughStrangers ? strangers : apart;
    measure_deviation(different);
    model_.in_one_camera = cosine_within_people(true, kAssumedInOneCamera);
    model_.across_cameras = cosine_within_people(false, kAssumedAcrossCameras);
    const double middle = middle_of(different);
    const double share = model_.lookalike_share = lookalike_share_of(strangers, middle);
    // Chance, and the light and company that people share at one time, can explain this much.
    constexpr double kLeastExcess = 0.015;
    const double error = std::sqrt(share / static_cast<double>(strangers.size() + 1));
    const double excess = lookalike_share_of(apart, middle) - share - kLeastExcess - error / 2;
    FittedLooks fitted{std::move(model_), std::max(0.0, excess)};
    for (Seen& each : seen_) fitted.looks[each.tracklet->id] = std::move(each.look);
    return fitted;
  }

 private:
  struct Seen : SeenTracklet {
    Look look;

    CameraId camera() const { return tracklet->camera; }
  };
  using Pair = std::pair<const Seen*, const Seen*>;
  using Pairs = std::vector<Pair>;

  // The noise in a mean of few looks draws every cosine towards 0 by this factor.
  double attenuation_of(const Pair& pair) const {
    const auto reliability = [this](const Look& look) {
      const double own = model_.repeatability;
      return own / (own + (1 - own) * (weights_.sharing + (1 - weights_.sharing) / look.count));
    };
    return std::sqrt(reliability(pair.first->look) * reliability(pair.second->look));
  }

  static double cosine_in(const Pair& pair) {
    return cosine_of(pair.first->look, pair.second->look).value();
  }

  // What the pairs' cosine would be without that noise.
  double middle_of(const Pairs& pairs) const {
    std::vector<double> cosines;
    for (const Pair& pair : pairs) cosines.push_back(cosine_in(pair) / attenuation_of(pair));
    return cosines.empty() ? 0 : median(std::move(cosines));
  }

  // The mean cosine of two looks of one tracklet shows in the length of their sum.
  void measure_repeatability() {
    double total = 0;
    double pairs = 0;
    for (const Seen& each : seen_) {
      const std::vector<float>& sum = each.look.sum;
      total +=
          std::transform_reduce(sum.begin(), sum.end(), sum.begin(), 0.0) / each.look.count - 1;
      pairs += each.look.count - 1;
    }
    model_.repeatability =
        std::clamp(pairs == 0 ? kAssumedRepeatability : total / pairs, 0.1, 0.95);
  }

  Pairs seen_side_by_side() const {
    Pairs pairs;
    for (std::size_t a = 0; a < seen_.size(); a += 1 + seen_.size() / kEnoughPairs) {
      for (std::size_t b = a + 1; b < seen_.size() && seen_[b].start_s <= seen_[a].end_s; ++b) {
        if (seen_[a].camera() == seen_[b].camera() &&
            !share_their_crops(*seen_[a].tracklet, *seen_[b].tracklet))
          pairs.emplace_back(&seen_[a], &seen_[b]);
      }
    }
    return pairs;
  }

  // In one camera. Until the people are whole, a few of these are one person after all.
  Pairs of_two_people() const {
    Pairs pairs;
    std::mt19937 random(1);
    for (std::size_t i = 0; i < std::min(kEnoughPairs, seen_.size() * seen_.size()); ++i) {
      const Seen& a = seen_[random() % seen_.size()];
      const Seen& b = seen_[random() % seen_.size()];
      if (a.camera() == b.camera() && a.person != b.person) pairs.emplace_back(&a, &b);
    }
    return pairs;
  }

  void measure_deviation(const Pairs& strangers) {
    const double middle = middle_of(strangers);
    std::vector<double> misses;
    for (const Pair& pair : strangers) {
      const double factor = attenuation_of(pair);
      misses.push_back(std::abs(cosine_in(pair) - middle * factor) / std::sqrt(factor));
    }
    // Nine in ten of a normal distribution's misses are within so many deviations.
    const double measured = misses.empty() ? 0 : quantile(std::move(misses), 0.9) / 1.645;
    model_.strangers_deviation =
        with_prior(measured, static_cast<double>(strangers.size()), kAssumedDeviation);
  }

  double cosine_within_people(bool in_one_camera, double assumed) const {
    // Neighbours in time look alike whoever they are.
    constexpr double kLeastLagS = 8;
    std::map<int, std::vector<const Seen*>> people;
    for (const Seen& each : seen_) people[each.person].push_back(&each);
    Pairs pairs;
    double witnesses = 0;  // The tracklets behind the pairs.
    for (const auto& [person, own] : people) {
      for (std::size_t a = 0; a < own.size(); ++a) {
        const std::size_t count_before = pairs.size();
        for (std::size_t step = 1; a + step < own.size(); step += 1 + step / 2) {
          const Seen* later = own[a + step];
          if ((later->camera() == own[a]->camera()) == in_one_camera &&
              (!in_one_camera || later->start_s - own[a]->end_s >= kLeastLagS))
            pairs.emplace_back(own[a], later);
        }
        witnesses += pairs.size() > count_before ? 1 : 0;
      }
    }
    return std::clamp(with_prior(middle_of(pairs), witnesses, assumed), 0.05, 1.0);
  }

  // By expectation maximisation.
  double lookalike_share_of(const Pairs& strangers, double middle) const {
    constexpr int kRounds = 10;
    std::vector<double> odds;
    for (const Pair& pair : strangers) {
      const double factor = attenuation_of(pair);
      const double cosine = cosine_in(pair) / factor;
      odds.push_back(factor * (square(cosine - middle) - square(cosine - kLookalikeCosine)) /
                     (2 * square(model_.strangers_deviation)));
    }
    double share = kAssumedLookalikeShare;
    for (int round = 0; round < kRounds; ++round) {
      double count = kAssumedLookalikePairs * kAssumedLookalikeShare;
      for (const double each : odds) count += probability_of(each + std::log(share / (1 - share)));
      share = count / (static_cast<double>(odds.size()) + kAssumedLookalikePairs);
    }
    return share;
  }

  const LookWeights& weights_;
  LookModel model_;
  std::vector<Seen> seen_;
};

}  // namespace

FittedLooks fit_looks(std::vector<SeenTracklet> tracklets, const LookWeights& weights) {
  std::ranges::stable_sort(tracklets, {}, &SeenTracklet::start_s);
  std::vector<LookGroup> people;
  for (const SeenTracklet& each : tracklets) {
    if (each.person >= std::ssize(people)) people.resize(each.person + 1);
    for (const LookSample& look_sample : each.tracklet->look_samples)
      people[each.person].emplace_back(&look_sample, each.tracklet->camera);
  }
  return Fitting(tracklets, learn_look_space(std::move(people)), weights).fit();
}

}  // namespace floortrace
