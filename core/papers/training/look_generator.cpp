#include "core/papers/training/look_generator.h"

#include <algorithm>
#include <array>
#include <numbers>

#include <Eigen/Core>
#include <Eigen/QR>

namespace floortrace {
namespace {

// Mixes two independent vectors, with weights that are shares of the squared length.
Embedding blended(const Embedding& a, double share_of_a, const Embedding& b, double share_of_b) {
  const auto weight_a = static_cast<float>(std::sqrt(share_of_a));
  const auto weight_b = static_cast<float>(std::sqrt(share_of_b));
  Embedding sum(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) sum[i] = weight_a * a[i] + weight_b * b[i];
  return sum;
}

}  // namespace

LookGenerator::LookGenerator(const LookDynamics& dynamics, Sampler& sampler)
    : dynamics_(dynamics),
      sampler_(sampler),
      spread_(sampler.one_of(dynamics.spreads)),
      last_person_(unit_vector(draw(spread_.of_people))) {}

Embedding LookGenerator::draw(const std::vector<float>& spread) {
  Embedding direction = spread;
  for (float& value : direction) value *= static_cast<float>(sampler_.noise());
  return direction;
}

Embedding LookGenerator::new_person() {
  const double cosine = std::clamp(sampler_.one_of(dynamics_.rival_cosines), -1.0, 1.0);
  Embedding own = draw(spread_.of_people);
  const double shared = 1 - cosine_distance(own, last_person_);
  for (std::size_t i = 0; i < own.size(); ++i)
    own[i] -= static_cast<float>(shared) * last_person_[i];
  own = unit_vector(std::move(own));
  for (std::size_t i = 0; i < own.size(); ++i)
    last_person_[i] =
        static_cast<float>(cosine * last_person_[i] + std::sqrt(1 - cosine * cosine) * own[i]);
  return last_person_;
}

Embedding LookGenerator::in_another_camera(const Embedding& person) {
  const double kept = 1 - sampler_.one_of(dynamics_.camera_shares);
  return blended(person, kept * kept, draw(spread_.of_one_person), 1 - kept * kept);
}

std::vector<Embedding> LookGenerator::wander(const std::vector<double>& times_s, double lasts_s) {
  std::vector<Embedding> path{draw(spread_.of_one_person)};
  for (std::size_t i = 1; i < times_s.size(); ++i) {
    const double kept = std::exp(-2 * (times_s[i] - times_s[i - 1]) / lasts_s);
    path.push_back(blended(path.back(), kept, draw(spread_.of_one_person), 1 - kept));
  }
  return path;
}

// Sample times at one of the rates that the methods embed at. Slow rates are uneven, as `auto`'s
// choice of crops is.
std::vector<double> LookGenerator::draw_times_s(int length) {
  constexpr std::array kRatesHz{30.0, 15.0, 7.5, 7.5, 7.5, 7.5, 7.5, 4.0, 1.5, 1.0};
  constexpr double kShortestS = 2;
  constexpr double kLongestS = 60;
  // A tracker loses its box now and then.
  constexpr double kLossesPerS = 0.2;
  constexpr double kLongestLossS = 1.5;
  const double step_s =
      std::clamp(1 / sampler_.one_of(kRatesHz), kShortestS / length, kLongestS / length);
  std::vector<double> times_s(length);
  for (int i = 1; i < length; ++i) {
    times_s[i] = times_s[i - 1] + step_s * (step_s < 0.3 ? 1 : 0.2 + 1.6 * sampler_.share());
    if (sampler_.share() < kLossesPerS * step_s) times_s[i] += kLongestLossS * sampler_.share();
  }
  return times_s;
}

std::vector<Embedding> LookGenerator::walk_of(const Embedding& person, const LookHabit& habit,
                                              const std::vector<double>& times_s) {
  std::vector<Embedding> looks = wander(times_s, habit.turning_s);
  for (Embedding& look : looks) look = blended(person, habit.person(), look, habit.turning);
  return looks;
}

void LookGenerator::occlude(std::vector<Embedding>& looks, const LookHabit& habit,
                            const std::vector<double>& times_s) {
  for (std::size_t middle = 1; middle < looks.size(); ++middle) {
    if (sampler_.share() >= dynamics_.occlusions_per_s * (times_s[middle] - times_s[middle - 1]))
      continue;
    const Occlusion& occlusion = sampler_.one_of(dynamics_.occlusions);
    const Embedding passer = walk_of(new_person(), habit, {0}).front();
    for (std::size_t i = 0; i < looks.size(); ++i) {
      const double phase = (times_s[i] - times_s[middle]) / occlusion.duration_s;
      if (std::abs(phase) < 0.5)
        mix_into(looks[i], passer, occlusion.depth * std::cos(std::numbers::pi * phase));
    }
  }
}

LookRun LookGenerator::tracklet(const std::vector<Embedding>& people,
                                const std::vector<int>& changes, int length) {
  constexpr double kGradualShare = 0.85;
  constexpr double kLongestHandoverS = 1.5;
  const LookHabit& habit = sampler_.one_of(dynamics_.habits);
  const std::vector<double> times_s = draw_times_s(length);
  LookRun run{walk_of(people.front(), habit, times_s), std::vector<int>(length)};
  for (std::size_t next = 1; next < people.size(); ++next) {
    const int change = changes[next - 1];
    const double middle_s = (times_s[change - 1] + times_s[change]) / 2;
    const double lasts_s =
        sampler_.share() < kGradualShare
            ? std::min(sampler_.one_of(dynamics_.occlusions).duration_s, kLongestHandoverS)
            : 0;
    const std::vector<Embedding> theirs = walk_of(people[next], habit, times_s);
    for (int i = 0; i < length; ++i) {
      mix_into(run.looks[i], theirs[i],
               std::clamp(0.5 + (times_s[i] - middle_s) / (lasts_s + 1e-6), 0.0, 1.0));
      if (i >= change) ++run.people[i];
    }
  }
  occlude(run.looks, habit, times_s);
  const std::vector<Embedding> drift = wander(times_s, habit.drift_s);
  for (int i = 0; i < length; ++i) {
    const Embedding passing =
        blended(drift[i], habit.drift, draw(spread_.of_one_person), habit.noise);
    run.looks[i] = unit_vector(blended(run.looks[i], 1, passing, 1));
  }
  spoil(run.looks, times_s);
  return run;
}

// Simulates a box that slips onto a head, a bag or a door. Labelled boxes never do, so these
// constants are not fitted.
void LookGenerator::spoil(std::vector<Embedding>& looks, const std::vector<double>& times_s) {
  constexpr double kSlipsPerS = 0.12;
  constexpr double kShareOfPoorEnds = 0.4;
  constexpr double kLongestSlipS = 1.5;
  const auto slip_about = [&](double middle_s, double lasts_s) {
    const Embedding clutter = draw(spread_.of_people);
    const double depth = 0.3 + 0.6 * sampler_.share();
    // Some come at once, and some by degrees.
    const double steepness = 1 + 5 * sampler_.share();
    for (std::size_t i = 0; i < looks.size(); ++i) {
      const double nearness = 1 - 2 * std::abs(times_s[i] - middle_s) / lasts_s;
      if (nearness <= 0) continue;
      const Embedding seen = blended(clutter, 0.7, draw(spread_.of_one_person), 0.3);
      mix_into(looks[i], seen, depth * std::min(1.0, steepness * nearness));
      looks[i] = unit_vector(std::move(looks[i]));
    }
  };
  const auto duration_s = [&] {
    return 1e-6 + std::min(kLongestSlipS, times_s.back() / 3) * sampler_.share();
  };
  for (const double end_s : {times_s.front(), times_s.back()}) {
    if (sampler_.share() < kShareOfPoorEnds) slip_about(end_s, 2 * duration_s());
  }
  for (std::size_t i = 1; i < looks.size(); ++i) {
    if (sampler_.share() < kSlipsPerS * (times_s[i] - times_s[i - 1]))
      slip_about(times_s[i], duration_s());
  }
}

Rotation::Rotation(Sampler& sampler) : matrix_(kSiteLookSize * kSiteLookSize) {
  for (float& value : matrix_) value = static_cast<float>(sampler.noise());
  Eigen::Map<Eigen::MatrixXf> matrix(matrix_.data(), kSiteLookSize, kSiteLookSize);
  const Eigen::HouseholderQR<Eigen::MatrixXf> factors(matrix);
  // Without these signs, some rotations would be likelier than others.
  matrix = Eigen::MatrixXf(factors.householderQ()) *
           factors.matrixQR().diagonal().cwiseSign().asDiagonal();
}

void Rotation::append(const std::vector<Embedding>& looks, std::vector<float>& values) const {
  const Eigen::Map<const Eigen::MatrixXf> matrix(matrix_.data(), kSiteLookSize, kSiteLookSize);
  for (const Embedding& look : looks) {
    const Eigen::VectorXf turned =
        matrix * Eigen::Map<const Eigen::VectorXf>(look.data(), kSiteLookSize);
    values.insert(values.end(), turned.begin(), turned.end());
  }
}

void mix_into(Embedding& look, const Embedding& other, double share) {
  for (std::size_t i = 0; i < look.size(); ++i)
    look[i] += static_cast<float>(share) * (other[i] - look[i]);
}

}  // namespace floortrace
