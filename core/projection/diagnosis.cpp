#include "core/projection/diagnosis.h"

#include <algorithm>
#include <limits>

#include "core/base/statistics.h"
#include "core/projection/floor_fit.h"

namespace floortrace {
namespace {

constexpr int kMostSuspects = 2;
constexpr double kHarmlessErrorM = 0.15;

// Whether leaving a pair out improves the fit more than it would for a good pair, at the rate
// `false_alarms`. It is an F test, with a floor on the clicks' noise.
bool gains_too_much(double misfit_with, const FloorFit& without, double false_alarms) {
  constexpr double kSteadiest = 0.5;
  const int spare = without.solution().spare_equations;
  if (spare < 2) return false;
  const double noise = std::max(kSteadiest, without.misfit() / spare);
  return (misfit_with - without.misfit()) / noise >
         spare * (std::pow(false_alarms, -2.0 / spare) - 1);
}

// Checks the enabled pairs, and returns the one to suspect, if any.
std::optional<std::size_t> find_suspect(Calibration calibration, std::vector<PairCheck>& checks,
                                        double false_alarms, const Monitor& monitor) {
  const std::optional<FloorFit> whole = try_fit(calibration);
  std::optional<FloorFit> best;
  std::size_t worst = 0;
  int count = 0;
  for (std::size_t i = 0; i < checks.size(); ++i) {
    PointPair& pair = calibration.pairs[i];
    if (!pair.enabled) continue;
    monitor.throw_if_stopped();
    ++count;
    pair.enabled = false;
    std::optional<FloorFit> others = try_fit(calibration);
    pair.enabled = true;
    checks[i] = {};
    if (!others) continue;
    if (const std::optional<FloorPoint> expected = others->floor_from_image(pair.pixel)) {
      checks[i] = {expected, distance(*expected, pair.floor)};
    }
    if (best && best->misfit() <= others->misfit()) continue;
    best = std::move(others);
    worst = i;
  }
  const double misfit = whole ? whole->misfit() : std::numeric_limits<double>::infinity();
  const bool matters = best && checks[worst].error_m.value_or(kHarmlessErrorM) >= kHarmlessErrorM;
  return matters && gains_too_much(misfit, *best, false_alarms / count) ? std::optional(worst)
                                                                        : std::nullopt;
}

}  // namespace

std::vector<Pixel> strays_among(const std::vector<Pixel>& feet, const FloorFit& fit) {
  constexpr double kStrayM = 3;
  std::vector<PointPair> pairs;
  for (const PlanePairs& plane : fit.planes())
    std::ranges::copy(plane.pairs, std::back_inserter(pairs));
  std::vector<FloorPoint> covered;
  for (const Pixel corner : hull_of(pairs))
    covered.push_back(std::ranges::find(pairs, corner, &PointPair::pixel)->floor);
  std::vector<Pixel> strays;
  std::ranges::copy_if(feet, std::back_inserter(strays), [&](Pixel foot) {
    const std::optional<FloorPoint> point = fit.floor_from_image(foot);
    return !point || depth_inside(covered, *point) < -kStrayM;
  });
  return strays;
}

std::optional<double> Diagnosis::typical_error_m() const {
  std::vector<double> errors;
  for (const PairCheck& check : pairs) {
    if (check.error_m) errors.push_back(*check.error_m);
  }
  return errors.empty() ? std::nullopt : std::optional(median(errors));
}

Diagnosis diagnose(const Calibration& calibration, const std::vector<Pixel>& feet,
                   const Monitor& monitor, double false_alarms) {
  Diagnosis diagnosis{.pairs = std::vector<PairCheck>(calibration.pairs.size()),
                      .swap = find_swap(calibration)};
  Calibration trusted = calibration;
  if (diagnosis.swap) {
    std::swap(trusted.pairs[diagnosis.swap->first].floor,
              trusted.pairs[diagnosis.swap->second].floor);
    for (const std::size_t place : {diagnosis.swap->first, diagnosis.swap->second}) {
      const FloorPoint expected = trusted.pairs[place].floor;
      diagnosis.pairs[place] = {expected, distance(expected, calibration.pairs[place].floor), true};
      trusted.pairs[place].enabled = false;
    }
  }
  for (int suspects = 0;; ++suspects) {
    const std::optional<std::size_t> suspect =
        find_suspect(trusted, diagnosis.pairs, false_alarms, monitor);
    if (!suspect || suspects == kMostSuspects) break;
    diagnosis.pairs[*suspect].is_suspect = true;
    trusted.pairs[*suspect].enabled = false;
  }
  if (const std::optional<FloorFit> fit = try_fit(trusted)) {
    // The picture's y runs down and the floor's up, so a true view reverses the turning.
    const std::optional<FloorJacobian> local =
        fit->jacobian(fit->planes().front().pairs.front().pixel);
    diagnosis.is_mirrored =
        local && local->per_x.x * local->per_y.y > local->per_x.y * local->per_y.x;
    diagnosis.stray_feet = strays_among(feet, *fit);
    if (!feet.empty())
      diagnosis.stray_share =
          static_cast<double>(diagnosis.stray_feet.size()) / static_cast<double>(feet.size());
  }
  return diagnosis;
}

}  // namespace floortrace
