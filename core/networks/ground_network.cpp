#include "core/networks/ground_network.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include <Eigen/Cholesky>
#include <Eigen/LU>

#include "core/networks/backend.h"

namespace floortrace {
namespace {

using Eigen::Matrix2d;
using Eigen::MatrixXd;
using Eigen::Vector2d;
using Eigen::VectorXd;

// The first lets the homography give way, since it was fitted to the same misses.
enum UnitKind { kPlane, kRelief, kLens, kPictureSlip, kFloorSlip, kUnitKinds };

struct UsualUnit {
  double gain = 0;
  double gain_spread = 0;  // Of its logarithm.
  double width = 1;        // In the unit of its input.
};

// The gains are in metres, but in pixels for the lens and for slips in the picture.
constexpr std::array<UsualUnit, kUnitKinds> kUsualUnits{
    {{1, 0.1}, {0.1, 2, 0.6}, {2, 2, 0.4}, {1, 0.7}, {0.02, 0.7}}};
constexpr double kWidthSpread = 0.6;

Vector2d vector_of(const GroundSpot::Vector& values) {
  return {values[0], values[1]};
}

Matrix2d per_pixel_at(const GroundSpot& spot) {
  return Matrix2d{{spot.per_x[0], spot.per_y[0]}, {spot.per_x[1], spot.per_y[1]}};
}

// How a unit of one kind at one spot bears on another spot, at the usual gain and width.
struct Bearing {
  Matrix2d directions = Matrix2d::Zero();
  double squared_distance = 0;
};

std::array<Bearing, kUnitKinds> bearings_of(const GroundSpot& a, const GroundSpot& b,
                                            bool is_one_click) {
  std::array<Bearing, kUnitKinds> bearings;
  const Vector2d here = vector_of(a.place);
  const Vector2d there = vector_of(b.place);
  const Matrix2d in_picture = per_pixel_at(a) * per_pixel_at(b).transpose();
  if (a.plane == b.plane) {
    bearings[kPlane] = {(1 + here.dot(there)) * Matrix2d::Identity() +
                        here.dot(there) * here * there.transpose()};
    bearings[kRelief] = {vector_of(a.per_metre_up) * vector_of(b.per_metre_up).transpose(),
                         (here - there).squaredNorm()};
  }
  bearings[kLens] = {in_picture, (vector_of(a.pixel) - vector_of(b.pixel)).squaredNorm()};
  if (is_one_click) {
    bearings[kPictureSlip] = {in_picture};
    bearings[kFloorSlip] = {Matrix2d::Identity()};
  }
  for (int kind = 0; kind < kUnitKinds; ++kind) {
    bearings[kind].directions *= std::pow(kUsualUnits[kind].gain, 2);
    bearings[kind].squared_distance /= std::pow(kUsualUnits[kind].width, 2);
  }
  return bearings;
}

Matrix2d response_of(const GroundSpot& a, const GroundSpot& b, const GroundTuning& tuning,
                     bool is_one_click = false) {
  const std::array<Bearing, kUnitKinds> bearings = bearings_of(a, b, is_one_click);
  Matrix2d sum = Matrix2d::Zero();
  for (std::size_t kind = 0; kind < bearings.size(); ++kind) {
    const double fading = bearings[kind].squared_distance / 2 * std::exp(-2 * tuning[2 * kind + 1]);
    sum += std::exp(2 * tuning[2 * kind] - fading) * bearings[kind].directions;
  }
  return sum;
}

// Two rows, and two columns for each click. `own` is the click that the spot is, if any.
MatrixXd responses_at(const GroundSpot& spot, const std::vector<GroundClick>& clicks,
                      const GroundTuning& tuning, Eigen::Index own = -1) {
  MatrixXd responses(2, 2 * clicks.size());
  for (Eigen::Index i = 0; i < std::ssize(clicks); ++i)
    responses.middleCols<2>(2 * i) = response_of(spot, clicks[i].spot, tuning, i == own);
  return responses;
}

VectorXd misses_of(const std::vector<GroundClick>& clicks) {
  VectorXd misses(2 * clicks.size());
  for (Eigen::Index i = 0; i < std::ssize(clicks); ++i)
    misses.segment<2>(2 * i) = vector_of(clicks[i].miss_m);
  return misses;
}

// In units of a careful click's error.
double squared_clicks(const GroundSpot& spot, const Vector2d& miss_m) {
  const std::array<Bearing, kUnitKinds> bearings = bearings_of(spot, spot, true);
  return miss_m.dot(
      (bearings[kPictureSlip].directions + bearings[kFloorSlip].directions).inverse() * miss_m);
}

GroundTuning without_ground(GroundTuning tuning) {
  for (const std::size_t kind : {kRelief, kLens})
    tuning[2 * kind] = -std::numeric_limits<double>::infinity();
  return tuning;
}

KernelProblem problem_of(const std::vector<GroundClick>& clicks) {
  const VectorXd misses = misses_of(clicks);
  KernelProblem problem{.targets = {misses.begin(), misses.end()}, .start = first_tuning(clicks)};
  for (const UsualUnit& unit : kUsualUnits)
    problem.spreads.insert(problem.spreads.end(), {unit.gain_spread, kWidthSpread});
  for (Eigen::Index row = 0; row < misses.size(); ++row) {
    for (Eigen::Index column = 0; column < misses.size(); ++column) {
      for (const Bearing& each :
           bearings_of(clicks[row / 2].spot, clicks[column / 2].spot, row / 2 == column / 2)) {
        problem.strengths.push_back(each.directions(row % 2, column % 2));
        problem.squared_distances.push_back(each.squared_distance);
      }
    }
  }
  return problem;
}

}  // namespace

struct GroundNetwork::LastLayer {
  LastLayer(const std::vector<GroundClick>& clicks, const GroundTuning& tuning) {
    MatrixXd responses(2 * clicks.size(), 2 * clicks.size());
    for (Eigen::Index i = 0; i < std::ssize(clicks); ++i)
      responses.middleRows<2>(2 * i) = responses_at(clicks[i].spot, clicks, tuning, i);
    inverse = responses.llt().solve(MatrixXd::Identity(responses.rows(), responses.cols()));
    weights = inverse * misses_of(clicks);
  }

  Vector2d left_out_miss_m(Eigen::Index click) const {
    return inverse.block<2, 2>(2 * click, 2 * click).inverse() * weights.segment<2>(2 * click);
  }

  MatrixXd inverse;
  VectorXd weights;
};

GroundTuning first_tuning(const std::vector<GroundClick>& clicks) {
  double missed = 0;
  double per_metre = 0;
  for (const GroundClick& click : clicks) {
    missed += vector_of(click.miss_m).squaredNorm();
    per_metre += vector_of(click.spot.per_metre_up).squaredNorm();
  }
  // The plane has taken up about half of the relief.
  const double relief_m = per_metre > 0 ? 2 * std::sqrt(missed / per_metre) : 0;
  GroundTuning tuning(2 * kUsualUnits.size());
  tuning[std::size_t{2} * kRelief] = std::log(std::max(0.1, relief_m / kUsualUnits[kRelief].gain));
  return tuning;
}

bool leave_nothing_to_learn(const std::vector<GroundClick>& clicks) {
  double sum = 0;
  for (const GroundClick& click : clicks)
    sum += squared_clicks(click.spot, vector_of(click.miss_m));
  // Three standard deviations of a chi-squared sum.
  const double spare = 2 * static_cast<double>(clicks.size()) - 8;
  return spare <= 0 || sum <= spare + 3 * std::sqrt(2 * spare);
}

GroundTuning train_ground_network(const std::vector<GroundClick>& clicks,
                                  const PositionTrainingOptions& options,
                                  const StepCallback& on_step) {
  PositionTrainingOptions resolved = options;
  resolved.device = resolve_device(options.device);
  return backend().tune_kernels(problem_of(clicks), resolved,
                                [&](int step, const GroundTuning& tuning) {
                                  if (!on_step) return;
                                  const GroundNetwork network(clicks, tuning);
                                  on_step(step, step == 0 ? network.mean_left_out_error_of_plane_m()
                                                          : network.mean_left_out_error_m());
                                });
}

GroundNetwork::GroundNetwork(std::vector<GroundClick> clicks, GroundTuning tuning)
    : clicks_(std::move(clicks)),
      tuning_(std::move(tuning)),
      last_layer_(std::make_shared<const LastLayer>(clicks_, tuning_)) {
  const LastLayer of_plane(clicks_, without_ground(tuning_));
  // The gain in log likelihood, with tails so heavy that no one click decides.
  double gain = 0;
  for (Eigen::Index i = 0; i < std::ssize(clicks_); ++i) {
    const Vector2d with = last_layer_->left_out_miss_m(i);
    const Vector2d without = of_plane.left_out_miss_m(i);
    left_out_m_.push_back({with.x(), with.y()});
    of_plane_m_ += without.norm() / static_cast<double>(clicks_.size());
    gain += std::log((2 + squared_clicks(clicks_[i].spot, without)) /
                     (2 + squared_clicks(clicks_[i].spot, with)));
  }
  // The tuning has seen all the clicks, so it gains a little even on flat ground.
  constexpr double kGainByChance = 1.5;
  if (gain > kGainByChance && !leave_nothing_to_learn(clicks_))
    trust_ = std::min(1.0, gain / kGainByChance - 1);
}

GroundSpot::Vector GroundNetwork::operator()(const GroundSpot& spot) const {
  const Vector2d move = trust_ * responses_at(spot, clicks_, tuning_) * last_layer_->weights;
  return {move.x(), move.y()};
}

double GroundNetwork::mean_left_out_error_m() const {
  double sum = 0;
  for (const GroundSpot::Vector& miss : left_out_m_) sum += vector_of(miss).norm();
  return sum / static_cast<double>(left_out_m_.size());
}

double GroundNetwork::surprise_at(const GroundClick& click) const {
  const MatrixXd responses = responses_at(click.spot, clicks_, tuning_);
  const Vector2d miss = vector_of(click.miss_m) - responses * last_layer_->weights;
  const Matrix2d doubt = response_of(click.spot, click.spot, tuning_, true) -
                         responses * last_layer_->inverse * responses.transpose();
  return std::sqrt(miss.dot(doubt.inverse() * miss));
}

std::size_t GroundNetwork::most_telling(const std::vector<GroundSpot>& spots) const {
  std::vector<MatrixXd> responses;
  responses.reserve(spots.size());
  for (const GroundSpot& spot : spots) responses.push_back(responses_at(spot, clicks_, tuning_));
  // By how much a click at each spot would lower the sum of all their variances.
  std::vector<double> worths(spots.size());
  for (std::size_t i = 0; i < spots.size(); ++i) {
    const MatrixXd known = last_layer_->inverse * responses[i].transpose();
    const Matrix2d precision =
        (response_of(spots[i], spots[i], tuning_, true) - responses[i] * known).inverse();
    for (std::size_t j = 0; j < spots.size(); ++j) {
      const Matrix2d shared = response_of(spots[j], spots[i], tuning_) - responses[j] * known;
      worths[i] += (shared * precision * shared.transpose()).trace();
    }
  }
  return std::ranges::max_element(worths) - worths.begin();
}

}  // namespace floortrace
