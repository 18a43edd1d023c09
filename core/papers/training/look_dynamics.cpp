#include "core/papers/training/look_dynamics.h"

#include <algorithm>
#include <map>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// A specimen's looks, read once.
struct Series {
  std::vector<double> times_s;
  std::vector<Embedding> looks;
  Embedding mean;

  double duration_s() const { return times_s.back() - times_s.front(); }
};
using AllSeries = std::map<int, Series>;  // By specimen.

double dot(const Embedding& a, const Embedding& b) {
  return 1 - cosine_distance(a, b);
}

AllSeries series_of(const Sampler& sampler) {
  constexpr std::size_t kFewestLooks = 4;
  AllSeries all;
  for (const int index : sampler.members()) {
    const Sequence& sequence = sampler.embedded(index);
    if (sequence.size() < kFewestLooks) continue;
    Series& series = all[index];
    for (const Detection* each : sequence) {
      series.times_s.push_back(
          sampler.corpus().clock(sampler.specimen(index)).time_of(each->frame));
      const Embedding& look = series.looks.emplace_back(each->embedding->values());
      series.mean.resize(look.size());
      for (std::size_t i = 0; i < look.size(); ++i)
        series.mean[i] += look[i] / static_cast<float>(sequence.size());
    }
  }
  return all;
}

// The mean cosine of two looks, for lags in seconds that about double.
std::vector<std::pair<double, double>> cosines_by_lag(const Series& series) {
  std::vector<std::pair<double, double>> curve;
  for (std::size_t step = 1; 4 * step <= 3 * series.looks.size(); step *= 2) {
    const auto count = static_cast<double>(series.looks.size() - step);
    auto& [lag_s, cosine] = curve.emplace_back();
    for (std::size_t i = step; i < series.looks.size(); ++i) {
      lag_s += (series.times_s[i] - series.times_s[i - step]) / count;
      cosine += dot(series.looks[i], series.looks[i - step]) / count;
    }
  }
  return curve;
}

// The habit on a coarse grid whose curve is nearest to the real one.
LookHabit fit_habit(const Series& series) {
  constexpr int kParts = 20;
  // A walk of a few seconds cannot show how much of a look would last for ever.
  constexpr int kLeastPersonParts = 3;
  const std::vector<std::pair<double, double>> curve = cosines_by_lag(series);
  LookHabit best;
  double least_error = HUGE_VAL;
  const auto weigh = [&](const LookHabit& habit) {
    double error = 0;
    for (const auto& [lag_s, cosine] : curve)
      error += square(habit.person() + habit.drift * std::exp(-lag_s / habit.drift_s) +
                      habit.turning * std::exp(-lag_s / habit.turning_s) - cosine);
    if (error < least_error) std::tie(least_error, best) = std::pair(error, habit);
  };
  for (int noise = 1; noise <= kParts - kLeastPersonParts; ++noise) {
    for (int drift = 0; noise + drift <= kParts - kLeastPersonParts; ++drift) {
      for (int turning = 0; noise + drift + turning <= kParts - kLeastPersonParts; ++turning) {
        for (const auto& [drift_s, turning_s] :
             {std::pair(0.15, 1.5), {0.15, 4}, {0.5, 1.5}, {0.5, 4}})
          weigh({1.0 * noise / kParts, 1.0 * drift / kParts, drift_s, 1.0 * turning / kParts,
                 turning_s});
      }
    }
  }
  return best;
}

std::vector<LookHabit> fit_habits(const AllSeries& all) {
  // Only the longer walks show how people turn.
  constexpr double kLongEnoughS = 4;
  std::vector<double> durations_s;
  for (const auto& entry : all) durations_s.push_back(entry.second.duration_s());
  const double least_s = std::min(kLongEnoughS, median(std::move(durations_s)));
  std::vector<LookHabit> habits;
  for (const auto& entry : all) {
    if (entry.second.duration_s() >= least_s) habits.push_back(fit_habit(entry.second));
  }
  return habits;
}

std::vector<LookSpread> fit_spreads(const AllSeries& all, const Sampler& sampler) {
  std::map<CameraId, LookSpread> squares;
  for (const auto& [index, series] : all) {
    LookSpread& sum = squares[sampler.specimen(index).tracklet.camera];
    sum.of_people.resize(series.mean.size());
    sum.of_one_person.resize(series.mean.size());
    const auto weight = 1 / static_cast<float>(series.looks.size());
    for (const Embedding& look : series.looks) {
      for (std::size_t i = 0; i < look.size(); ++i) {
        sum.of_people[i] += weight * look[i] * look[i];
        sum.of_one_person[i] += weight * static_cast<float>(square(look[i] - series.mean[i]));
      }
    }
  }
  const auto deviations = [](std::vector<float> variances) {
    // Given embeddings may never vary.
    for (float& value : variances) value = std::sqrt(value + 1e-9F);
    return unit_vector(std::move(variances));
  };
  std::vector<LookSpread> spreads;
  spreads.reserve(squares.size());
  for (const auto& [camera, sum] : squares)
    spreads.push_back({deviations(sum.of_people), deviations(sum.of_one_person)});
  return spreads;
}

void compare_specimens(const AllSeries& all, const Sampler& sampler, LookDynamics& dynamics) {
  const auto cosine = [](const Series& a, const Series& b) {
    return dot(unit_vector(a.mean), unit_vector(b.mean));
  };
  std::map<int, int> latest;  // Specimens, by person.
  for (const auto& [index, series] : all) {
    const Specimen& specimen = sampler.specimen(index);
    for (const int rival : specimen.rivals) {
      if (all.contains(rival)) dynamics.rival_cosines.push_back(cosine(series, all.at(rival)));
    }
    const int other =
        std::exchange(latest.try_emplace(specimen.person, index).first->second, index);
    // Halved, since part of the difference between two mean looks is turning, which is generated
    // separately.
    if (sampler.specimen(other).tracklet.camera != specimen.tracklet.camera)
      dynamics.camera_shares.push_back(
          std::clamp((1 - cosine(series, all.at(other))) / 2, 0.0, 0.5));
  }
  if (dynamics.rival_cosines.empty()) dynamics.rival_cosines = {0};
  // With no one seen by two cameras, another view is taken to do what turning does.
  if (!dynamics.camera_shares.empty()) return;
  for (const LookHabit& habit : dynamics.habits) dynamics.camera_shares.push_back(habit.turning);
}

bool is_behind(const Detection& box, const Tracklet& other) {
  constexpr double kHiddenShare = 0.25;
  const Detection& nearest = other.nearest(box.frame);
  return nearest.frame == box.frame && nearest.box.bottom() > box.box.bottom() &&
         shared_area(nearest.box, box.box) > kHiddenShare * box.box.area();
}

void add_occlusions(const Sequence& boxes, const Series& own, const Tracklet& rival,
                    const Series& theirs, std::vector<Occlusion>& occlusions) {
  constexpr double kDeepest = 0.9;
  Embedding towards = theirs.mean;
  std::ranges::transform(towards, own.mean, towards.begin(), std::minus());
  for (std::size_t first = 0, end = 0; first < boxes.size(); first = end + 1) {
    double depth = 0;
    for (end = first; end < boxes.size() && is_behind(*boxes[end], rival); ++end)
      depth = std::max(depth, (dot(own.looks[end], towards) - dot(own.mean, towards)) /
                                  (dot(towards, towards) + 1e-6));
    if (end > first + 1)
      occlusions.push_back({own.times_s[end - 1] - own.times_s[first], std::min(depth, kDeepest)});
  }
}

}  // namespace

LookDynamics fit_look_dynamics(const Sampler& sampler) {
  const AllSeries all = series_of(sampler);
  if (all.empty())
    throw Error(
        worded("there is too little to learn from: no {}", worded("people with embeddings")));
  LookDynamics dynamics{.spreads = fit_spreads(all, sampler), .habits = fit_habits(all)};
  compare_specimens(all, sampler, dynamics);
  double seen_s = 0;
  for (const auto& [index, series] : all) {
    seen_s += series.duration_s();
    const Specimen& specimen = sampler.specimen(index);
    for (const int rival : specimen.rivals) {
      const Tracklet& other = sampler.specimen(rival).tracklet;
      if (all.contains(rival) && other.camera == specimen.tracklet.camera)
        add_occlusions(sampler.embedded(index), series, other, all.at(rival), dynamics.occlusions);
    }
  }
  dynamics.occlusions_per_s = static_cast<double>(dynamics.occlusions.size()) / seen_s;
  if (dynamics.occlusions.empty()) dynamics.occlusions.emplace_back();
  return dynamics;
}

}  // namespace floortrace
