#include "core/projection/diagnosis.h"

#include <algorithm>
#include <deque>
#include <limits>
#include <mutex>

#include "core/base/statistics.h"
#include "core/projection/samples.h"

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

PairCheck check_against(const FloorFit& others, const PointPair& pair) {
  const std::optional<FloorPoint> expected = others.floor_from_image(pair.pixel);
  return expected ? PairCheck{expected, distance(*expected, pair.floor)} : PairCheck();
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
    checks[i] = check_against(*others, pair);
    if (best && best->misfit() <= others->misfit()) continue;
    best = std::move(others);
    worst = i;
  }
  const double misfit = whole ? whole->misfit() : std::numeric_limits<double>::infinity();
  const bool matters = best && checks[worst].error_m.value_or(kHarmlessErrorM) >= kHarmlessErrorM;
  return matters && gains_too_much(misfit, *best, false_alarms / count) ? std::optional(worst)
                                                                        : std::nullopt;
}

// Several wrong pairs hide each other from being left out one at a time. So the third that agree
// least are all left out, and those that fit the rest are taken back. None unless the rest agree.
std::vector<std::size_t> find_masked_suspects(Calibration calibration) {
  const std::optional<FloorFit> whole = try_fit(calibration);
  const double whole_clicks = whole ? whole->misfit_in_clicks() : INFINITY;
  const std::size_t count = std::ranges::count(calibration.pairs, true, &PointPair::enabled);
  if (count < kCheckablePairs || whole_clicks < kCarelessClicks) return {};
  std::vector<std::size_t> doubted = least_agreeing(calibration, count / 3);
  for (const std::size_t place : doubted) calibration.pairs[place].enabled = false;
  std::optional<FloorFit> rest = try_fit(calibration);
  if (!rest) return {};
  std::vector<std::size_t> suspects;
  std::ranges::reverse(doubted);
  for (const std::size_t place : doubted) {
    calibration.pairs[place].enabled = true;
    std::optional<FloorFit> with = try_fit(calibration);
    // The rest were chosen for agreeing, so a pair must be far worse than they are to count as
    // wrong.
    constexpr double kFarWorse = 10;
    const double noise_clicks = std::max(1.0, rest->misfit_in_clicks());
    if (with && with->misfit() - rest->misfit() < square(kFarWorse * noise_clicks)) {
      rest = std::move(with);
    } else {
      calibration.pairs[place].enabled = false;
      suspects.push_back(place);
    }
  }
  if (rest->misfit_in_clicks() > std::min(whole_clicks / 3, 2 * kCarelessClicks)) return {};
  return suspects;
}

// On uneven ground good pairs miss the plane too. There each pair is checked against the ground
// that the others show, by a network that has had no training.
void check_against_ground(const Calibration& calibration, const FloorFit& trusted,
                          Diagnosis& diagnosis) {
  constexpr double kMostSurprise = 3.5;
  const GroundDescriber describer(trusted);
  const std::vector<GroundClick> clicks = describer.clicks_of(trusted);
  const GroundNetwork ground(clicks, first_tuning(clicks));
  if (ground.trust() == 0) return;
  for (std::size_t i = 0; i < calibration.pairs.size(); ++i) {
    const PointPair& pair = calibration.pairs[i];
    const std::optional<GroundClick> click = describer.click_of(trusted, pair);
    if (!click || !pair.enabled || diagnosis.is_swapped(i)) continue;
    PairCheck& check = diagnosis.pairs[i];
    const auto own = std::ranges::find(clicks, click->miss_m, &GroundClick::miss_m);
    const GroundSpot::Vector added = ground(click->spot);
    const auto [x, y] = own == clicks.end() ? GroundSpot::Vector{click->miss_m[0] - added[0],
                                                                 click->miss_m[1] - added[1]}
                                            : ground.left_out_misses_m()[own - clicks.begin()];
    check = {FloorPoint{pair.floor.x - x, pair.floor.y - y}, std::hypot(x, y),
             check.is_suspect && ground.surprise_at(*click) > kMostSurprise};
  }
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
  const std::vector<std::size_t> masked = find_masked_suspects(trusted);
  for (const std::size_t place : masked) trusted.pairs[place].enabled = false;
  for (const std::size_t place : masked) {
    diagnosis.pairs[place] = check_against(FloorFit(trusted, trusted.size), trusted.pairs[place]);
    diagnosis.pairs[place].is_suspect = true;
  }
  for (int suspects = 0;; ++suspects) {
    const std::optional<std::size_t> suspect =
        find_suspect(trusted, diagnosis.pairs, false_alarms, monitor);
    if (!suspect || suspects == kMostSuspects) break;
    diagnosis.pairs[*suspect].is_suspect = true;
    trusted.pairs[*suspect].enabled = false;
  }
  if (const std::optional<FloorFit> fit = try_fit(trusted)) {
    check_against_ground(calibration, *fit, diagnosis);
    const std::optional<FloorJacobian> local =
        fit->jacobian(fit->planes().front().pairs.front().pixel);
    diagnosis.is_mirrored = local && local->is_mirror_image();
    diagnosis.stray_feet = strays_among(feet, *fit);
    if (!feet.empty())
      diagnosis.stray_share =
          static_cast<double>(diagnosis.stray_feet.size()) / static_cast<double>(feet.size());
  }
  return diagnosis;
}

bool Diagnosis::is_swapped(std::size_t pair) const {
  return swap && (pair == swap->first || pair == swap->second);
}

bool Diagnosis::is_wrong(std::size_t pair) const {
  // A smaller error bends the fit by less than feet can be placed.
  constexpr double kHarmfulM = 0.3;
  return is_swapped(pair) ||
         (pairs[pair].is_suspect && pairs[pair].error_m.value_or(kHarmfulM) >= kHarmfulM);
}

Diagnosis diagnose_for_run(const Calibration& calibration) {
  // Far fewer than the Calibrate page allows, where checking one takes only a glance.
  constexpr double kFalseAlarms = 0.001;
  // Dozens of pairs take half a second, and a run asks about each camera many times.
  constexpr std::size_t kMostRemembered = 64;
  static std::mutex mutex;
  static std::deque<std::pair<Calibration, Diagnosis>> remembered;
  std::unique_lock lock(mutex);
  for (const auto& [known, diagnosis] : remembered) {
    if (known == calibration) return diagnosis;
  }
  lock.unlock();
  Diagnosis diagnosis = diagnose(calibration, {}, {}, kFalseAlarms);
  lock.lock();
  if (remembered.size() == kMostRemembered) remembered.pop_back();
  remembered.emplace_front(calibration, diagnosis);
  return diagnosis;
}

Calibration without_wrong_pairs(Calibration calibration) {
  // Careful clicks are the usual case, and one fit shows them.
  constexpr double kCarefulClicks = 1.3;
  const std::optional<FloorFit> whole = try_fit(calibration);
  if (whole && whole->misfit_in_clicks() < kCarefulClicks) return calibration;
  const Diagnosis diagnosis = diagnose_for_run(calibration);
  for (std::size_t i = 0; i < calibration.pairs.size(); ++i) {
    if (diagnosis.is_wrong(i)) calibration.pairs[i].enabled = false;
  }
  return calibration;
}

std::optional<FloorFit> run_fit_of(const Camera& camera) {
  if (!camera.is_calibrated()) return std::nullopt;
  try {
    return FloorFit(without_wrong_pairs(camera.calibration), camera.size);
  } catch (const CalibrationError&) {
    return std::nullopt;
  }
}

}  // namespace floortrace
