#include "core/alignment/clock_match.h"

#include <algorithm>

#include <Eigen/Cholesky>
#include <Eigen/LU>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr double kMostShiftS = 600;
constexpr double kBinS = 0.1;

// A vote for a clock shift: the reference saw somebody pass the same spot with the same velocity,
// that much later.
struct Vote {
  double time_s = 0;
  double later_s = 0;
  double weight = 0;
};

std::vector<Vote> votes_of(const std::vector<WalkPoint>& sample, const Walks& reference) {
  constexpr double kReachM = 0.7;
  std::unordered_map<std::int64_t, std::vector<const WalkPoint*>> by_cell;
  for (const WalkPoint& each : sample) {
    for (int i = 0; i < 9; ++i)
      by_cell[cell_of(each.point, kReachM, i % 3 - 1, i / 3 - 1)].push_back(&each);
  }
  std::vector<Vote> votes;
  for (const WalkPoint& theirs : reference.points()) {
    const auto near = by_cell.find(cell_of(theirs.point, kReachM));
    if (near == by_cell.end() || !theirs.is_moving()) continue;
    for (const WalkPoint* own : near->second) {
      const FloorPoint ahead = own->point - theirs.point;
      const FloorPoint faster = own->velocity - theirs.velocity;
      const double likeness = 1 - (dot(ahead, ahead) + dot(faster, faster)) / square(kReachM);
      if (likeness <= 0 || std::abs(theirs.time_s - own->time_s) > kMostShiftS) continue;
      const double speed_squared = dot(theirs.velocity, theirs.velocity);
      // Slow walkers stay near a spot for longer, and would otherwise get more votes.
      votes.push_back({own->time_s,
                       theirs.time_s + dot(ahead, theirs.velocity) / speed_squared - own->time_s,
                       square(likeness) * std::sqrt(speed_squared)});
    }
  }
  return votes;
}

struct Peak {
  ClockShift shift;
  double height = 0;
  // The peak's height over that of the highest rival peak a few seconds away.
  double lead = 0;
};

Peak peak_at(double drift, double middle_s, const std::vector<Vote>& votes, double reach_s) {
  constexpr int kBlurBins = 4;
  constexpr double kOtherPeakS = 2;
  const auto bin_of = [reach_s](double later_s) {
    return std::lround((later_s + reach_s) / kBinS);
  };
  std::vector<double> counts(bin_of(reach_s) + 1);
  for (const Vote& vote : votes) {
    const long bin = bin_of(vote.later_s - drift * (vote.time_s - middle_s));
    if (bin >= 0 && bin < std::ssize(counts)) counts[bin] += vote.weight;
  }
  std::vector<double> heights(counts.size());
  for (int bin = kBlurBins; bin + kBlurBins < std::ssize(counts); ++bin) {
    for (int off = -kBlurBins; off <= kBlurBins; ++off)
      heights[bin] += (kBlurBins + 1 - std::abs(off)) * counts[bin + off];
  }
  const auto top = std::ranges::max_element(heights) - heights.begin();
  std::vector<double> around;
  double second = 0;
  for (int bin = 0; bin < std::ssize(heights); ++bin) {
    const double off_s = kBinS * static_cast<double>(std::abs(bin - top));
    if (off_s > kOtherPeakS) second = std::max(second, heights[bin]);
    if (off_s > kOtherPeakS && off_s < 10 * kOtherPeakS) around.push_back(heights[bin]);
  }
  // Subtract the background level: in a crowd, somebody passes every spot at every shift.
  const double level = around.empty() ? 0 : quantile(around, 0.3);
  return {{kBinS * static_cast<double>(top) - reach_s - drift * middle_s, drift},
          heights[top],
          (heights[top] - level) / std::max(second - level, 1e-9)};
}

Peak highest_peak(const std::vector<Vote>& votes) {
  const auto [first, last] = std::ranges::minmax(votes, {}, &Vote::time_s);
  const double middle_s = (first.time_s + last.time_s) / 2;
  const double reach_s = 5 + std::abs(std::ranges::max(votes, {}, [](const Vote& each) {
                                        return std::abs(each.later_s);
                                      }).later_s);
  const Peak steady = peak_at(0, middle_s, votes, reach_s);
  // A drift beyond a twentieth means a wrong frame rate.
  constexpr double kMostDrift = 0.05;
  constexpr int kMostSteps = 20;
  constexpr double kClearGain = 1.25;
  const double step = 0.6 / std::max(1.0, last.time_s - first.time_s);
  Peak best = steady;
  for (int i = -kMostSteps; i <= kMostSteps; ++i) {
    if (i == 0 || std::abs(i * step) > kMostDrift) continue;
    const Peak other = peak_at(i * step, middle_s, votes, reach_s);
    if (other.height > std::max(best.height, kClearGain * steady.height)) best = other;
  }
  return best;
}

std::vector<WalkPoint> shifted(std::vector<WalkPoint> points, const ClockShift& shift) {
  for (WalkPoint& each : points) each.time_s += shift.at(each.time_s);
  return points;
}

struct RefinedShift {
  ClockShift shift;
  double error_s = 0;
  double drift_error = 0;
};

// Refines the shift by least squares on the matched points. Two cameras' floors differ a little,
// which looks like a time shift where everybody walks one way, so a bias in position is fitted too.
RefinedShift refine_shift(ClockShift shift, bool drifts, const std::vector<WalkPoint>& sample,
                          double each_s, const Walks& reference) {
  constexpr double kUsualDisagreementM = 0.2;
  // The correlation time of position errors.
  constexpr double kErrorLastsS = 3;
  double middle_s = 0;
  for (const WalkPoint& each : sample) middle_s += each.time_s / static_cast<double>(sample.size());
  if (!drifts) shift = {shift.at(middle_s), 0};
  FloorPoint bias;
  Eigen::Matrix4d normal;
  for (int round = 0; round < 6; ++round) {
    // The terms are the shift in the middle, the drift, and the bias's x and y.
    const double bias_precision = 1 / square(kUsualDisagreementM);
    normal = Eigen::Vector4d(1, drifts ? 1 : 1e18, bias_precision, bias_precision).asDiagonal();
    Eigen::Vector4d moment(0, 0, -bias_precision * bias.x, -bias_precision * bias.y);
    for (WalkPoint own : sample) {
      const double since_s = own.time_s - middle_s;
      own.time_s += shift.at(own.time_s);
      own.point = own.point + bias;
      const std::optional<Walks::Match> match = reference.nearest(own, 0.6 + own.spread_m());
      if (!match || match->cost > 1) continue;
      const FloorPoint velocity = 0.5 * (own.velocity + match->found.velocity);
      const FloorPoint miss = match->found.point - own.point;
      const FloorCovariance spread = own.covariance + match->found.covariance;
      const Eigen::Matrix2d weight =
          square(1 - match->cost) * std::min(1.0, each_s / kErrorLastsS) *
          Eigen::Matrix2d{{spread.xx, spread.xy}, {spread.xy, spread.yy}}.inverse();
      const Eigen::Matrix<double, 2, 4> slope{{-velocity.x, -velocity.x * since_s, 1, 0},
                                              {-velocity.y, -velocity.y * since_s, 0, 1}};
      normal += slope.transpose() * weight * slope;
      moment += slope.transpose() * weight * Eigen::Vector2d(miss.x, miss.y);
    }
    const Eigen::Vector4d step = normal.ldlt().solve(moment);
    shift.at_zero_s += step[0];
    if (drifts) shift = {shift.at_zero_s - step[1] * middle_s, shift.drift + step[1]};
    bias = bias + FloorPoint{step[2], step[3]};
  }
  const Eigen::Matrix4d covariance = normal.inverse();
  return {shift, std::sqrt(covariance(0, 0)), std::sqrt(covariance(1, 1))};
}

}  // namespace

std::optional<ClockMatch> match_clocks(const Walks& reference, const Walks& other) {
  constexpr double kClearLead = 1.5;
  const std::vector<Vote> votes = votes_of(other.sample(600, true), reference);
  if (votes.empty()) return std::nullopt;
  const Peak peak = highest_peak(votes);
  if (peak.lead < kClearLead) return std::nullopt;

  const std::vector<WalkPoint> sample = other.sample(3000, true);
  const double each_s =
      Walks::kStepS *
      static_cast<double>(std::ranges::count_if(other.points(), &WalkPoint::is_moving)) /
      static_cast<double>(sample.size());
  RefinedShift refined = refine_shift(peak.shift, true, sample, each_s, reference);
  const auto [first, last] = std::ranges::minmax(sample, {}, &WalkPoint::time_s);
  constexpr double kLeastDriftS = 0.2;
  const double drift = std::abs(refined.shift.drift);
  if (drift < 3 * refined.drift_error || drift * (last.time_s - first.time_s) < kLeastDriftS)
    refined = refine_shift(refined.shift, false, sample, each_s, reference);

  const Agreement agreement = agreement_of(shifted(sample, refined.shift), each_s, reference);
  const bool is_borne_out =
      agreement.share() > 0.4 && agreement.matched_s > 6 && agreement.matched_walks > 1;
  return is_borne_out ? std::optional(ClockMatch{refined.shift, refined.error_s, agreement})
                      : std::nullopt;
}

}  // namespace floortrace
