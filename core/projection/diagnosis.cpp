#include "core/projection/diagnosis.h"

#include <algorithm>
#include <limits>

#include "core/projection/floor_fit.h"

namespace floortrace {
namespace {

constexpr int kMostSuspects = 2;
constexpr double kHarmlessErrorM = 0.15;
// The chance that well-clicked pairs hold a suspect.
constexpr double kFalseAlarms = 0.05;
constexpr double kStrayM = 3;

std::optional<FloorFit> try_fit(const Calibration& calibration) {
  try {
    return FloorFit(calibration, calibration.size);
  } catch (const CalibrationError&) {
    return std::nullopt;
  }
}

int spare_equations(const FloorFit& fit) {
  int spare = 0;
  for (const PlanePairs& plane : fit.planes())
    spare += 2 * static_cast<int>(plane.pairs.size()) - 8;
  return spare;
}

// Whether leaving a pair out gained more than the best of `count` good pairs would by chance:
// an F test, but trusting no hand to be much steadier than a careful click.
bool gains_too_much(double misfit_with, const FloorFit& without, int count) {
  constexpr double kSteadiest = 0.5;
  const int spare = spare_equations(without);
  if (spare < 2) return false;
  const double noise = std::max(kSteadiest, without.misfit() / spare);
  return (misfit_with - without.misfit()) / noise >
         spare * (std::pow(kFalseAlarms / count, -2.0 / spare) - 1);
}

// Checks the enabled pairs, and returns the one to suspect, if any.
std::optional<std::size_t> check_pairs(Calibration calibration, std::vector<PairCheck>& checks,
                                       const Monitor& monitor) {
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
  return matters && gains_too_much(misfit, *best, count) ? std::optional(worst) : std::nullopt;
}

void find_strays(const FloorFit& fit, const std::vector<Pixel>& feet, Diagnosis& diagnosis) {
  std::vector<PointPair> pairs;
  for (const PlanePairs& plane : fit.planes())
    std::ranges::copy(plane.pairs, std::back_inserter(pairs));
  std::vector<FloorPoint> covered;
  for (const Pixel corner : hull_of(pairs))
    covered.push_back(std::ranges::find(pairs, corner, &PointPair::pixel)->floor);
  std::ranges::copy_if(feet, std::back_inserter(diagnosis.stray_feet), [&](Pixel foot) {
    const std::optional<FloorPoint> point = fit.floor_from_image(foot);
    return !point || depth_inside(covered, *point) < -kStrayM;
  });
  if (!feet.empty())
    diagnosis.stray_share =
        static_cast<double>(diagnosis.stray_feet.size()) / static_cast<double>(feet.size());
}

}  // namespace

Diagnosis diagnose(const Calibration& calibration, const std::vector<Pixel>& feet,
                   const Monitor& monitor) {
  Diagnosis diagnosis{.pairs = std::vector<PairCheck>(calibration.pairs.size())};
  Calibration trusted = calibration;
  for (int suspects = 0;; ++suspects) {
    const std::optional<std::size_t> suspect = check_pairs(trusted, diagnosis.pairs, monitor);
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
    find_strays(*fit, feet, diagnosis);
  }
  return diagnosis;
}

}  // namespace floortrace
