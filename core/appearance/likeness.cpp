#include "core/appearance/likeness.h"

#include <algorithm>

#include <Eigen/Core>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

using Axes = Eigen::Matrix<float, kMostLookAxes, 1>;

Eigen::Map<Axes> sum_of(Appearance& appearance) {
  return Eigen::Map<Axes>(appearance.sum.data());
}

Eigen::Map<const Axes> sum_of(const Appearance& appearance) {
  return Eigen::Map<const Axes>(appearance.sum.data());
}

// Twice the log likelihood ratio, for each dimension, that the looks have a common part of that
// variance.
double fit_of(const Appearance& looks, double variance) {
  return product_of(looks, looks) / (looks.weight + 1 / variance) -
         std::log1p(variance * looks.weight);
}

// The same for two looks that have that correlation, and not none. Their squared lengths add up to
// `squares`, where 1 is what is expected of each.
double fit_of_pair(double squares, double product, double correlation) {
  const double apart = 1 - square(correlation);
  return correlation * (2 * product - correlation * squares) / apart - std::log(apart);
}

}  // namespace

void Appearance::add(const Appearance& other) {
  sum_of(*this) += sum_of(other);
  weight += other.weight;
  cameras |= other.cameras;
}

double product_of(const Appearance& a, const Appearance& b) {
  return sum_of(a).dot(sum_of(b));
}

std::optional<double> cosine_of(const Appearance& a, const Appearance& b) {
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  return product_of(a, b) / std::max(1e-9, std::sqrt(product_of(a, a) * product_of(b, b)));
}

Likeness::Likeness(const LookModel& model, const LookWeights& weights)
    : weights_(weights),
      dimensions_(model.axes.empty() ? 0
                                     : weights.independence / square(model.strangers_deviation)),
      noise_(weights.noise * (1 - model.repeatability) / model.repeatability),
      in_one_camera_(weights.trust * std::max(model.in_one_camera, model.across_cameras)),
      across_cameras_(weights.trust * model.across_cameras),
      lookalike_share_(model.lookalike_share) {}

double Likeness::noise_of(int count) const {
  return noise_ * (weights_.sharing + (1 - weights_.sharing) / count);
}

Appearance Likeness::appearance_of(const Look& look, CameraId camera) const {
  if (look.count == 0) return {};
  const double noise = noise_of(look.count);
  Appearance appearance{.weight = 1 / (1 - in_one_camera_ + noise),
                        .cameras = 1ULL << (number_of(camera) % 64)};
  std::ranges::copy(look.sum, appearance.sum.begin());
  // Only its direction is believed.
  sum_of(appearance).normalize();
  sum_of(appearance) *= static_cast<float>(std::sqrt(1 + noise) * appearance.weight);
  return appearance;
}

double Likeness::odds(double cosine, int count_a, int count_b) const {
  const double correlation =
      in_one_camera_ / std::sqrt((1 + noise_of(count_a)) * (1 + noise_of(count_b)));
  return dimensions_ / 2 * fit_of_pair(2, cosine, correlation);
}

double Likeness::covariance_of(const Appearance& a, const Appearance& b) const {
  return (a.cameras & b.cameras) != 0 ? in_one_camera_ : across_cameras_;
}

double Likeness::shared_odds(const Appearance& a, const Appearance& b, double covariance) const {
  if (a.is_empty() || b.is_empty()) return 0;
  const double deviation_a = std::sqrt(in_one_camera_ + 1 / a.weight);
  const double deviation_b = std::sqrt(in_one_camera_ + 1 / b.weight);
  const double length_a = a.weight * deviation_a;
  const double length_b = b.weight * deviation_b;
  return dimensions_ / 2 *
         fit_of_pair(product_of(a, a) / square(length_a) + product_of(b, b) / square(length_b),
                     product_of(a, b) / length_a / length_b,
                     covariance / deviation_a / deviation_b);
}

double Likeness::odds(const Appearance& a, const Appearance& b) const {
  return shared_odds(a, b, covariance_of(a, b));
}

double Likeness::lookalike_odds(const Appearance& a, const Appearance& b) const {
  // A wrong merge lowers the likeness that is measured within people. If that lowered this too,
  // more wrong merges would follow.
  constexpr double kLeastCovariance = 0.465;
  constexpr double kMostShare = 0.9;
  const double own = covariance_of(a, b);
  return shared_odds(
      a, b, std::min(kMostShare * own, std::max(weights_.lookalike * own, kLeastCovariance)));
}

// How much likelier the looks of two people become once some are allowed to dress alike.
double Likeness::doubt_of_lookalikes(const Appearance& a, const Appearance& b) const {
  return std::log1p(lookalike_share_ * std::expm1(lookalike_odds(a, b)));
}

double Likeness::odds_after_absence(const Appearance& a, const Appearance& b) const {
  return odds(a, b) - doubt_of_lookalikes(a, b);
}

// Each absence compares what lies on its two sides, as far as the next longer one.
double Likeness::doubt_of_absences(std::span<const Sighting> sightings) const {
  struct Spell {
    Appearance appearance;
    double gap_s = 0;
  };
  std::vector<Spell> spells;  // Their gaps fall.
  double doubt = 0;
  const auto close_gaps_up_to = [&](double gap_s) {
    for (; spells.size() > 1 && spells.back().gap_s <= gap_s; spells.pop_back()) {
      Appearance& before = spells[spells.size() - 2].appearance;
      doubt += doubt_of_lookalikes(before, spells.back().appearance);
      before.add(spells.back().appearance);
    }
  };
  for (const Sighting& each : sightings) {
    if (spells.empty() || each.gap_s > weights_.absence_s) {
      close_gaps_up_to(each.gap_s);
      spells.push_back({{}, each.gap_s});
    }
    spells.back().appearance.add(*each.appearance);
  }
  close_gaps_up_to(INFINITY);
  return doubt;
}

double Likeness::score(std::span<const Sighting> sightings) const {
  if (sightings.empty()) return 0;
  std::vector<Appearance> by_camera;
  for (const Sighting& each : sightings) {
    const auto own = std::ranges::find(by_camera, each.appearance->cameras, &Appearance::cameras);
    (own == by_camera.end() ? by_camera.emplace_back() : *own).add(*each.appearance);
  }
  double fit = 0;
  Appearance everywhere;
  for (Appearance& own : by_camera) {
    fit += fit_of(own, in_one_camera_);
    // To the other cameras, the way in which this one sees the person is more noise.
    const double share = 1 / (1 + (in_one_camera_ - across_cameras_) * own.weight);
    sum_of(own) *= static_cast<float>(share);
    own.weight *= share;
    fit -= fit_of(own, across_cameras_);
    everywhere.add(own);
  }
  fit += fit_of(everywhere, across_cameras_);
  return dimensions_ / 2 * fit - doubt_of_absences(sightings);
}

}  // namespace floortrace
