#include "core/papers/motion_cues.h"

#include <algorithm>
#include <limits>
#include <utility>

#include <Eigen/Core>
#include <Eigen/LU>

#include "core/base/statistics.h"
#include "core/identity/walk_filter.h"
#include "core/papers/network_inputs.h"

namespace floortrace {
namespace {

constexpr double kImpossible = -20;

class LstmCue : public MotionCue {
 public:
  LstmCue(const Detection& first, const Network& lstm, bool whole_boxes, const FrameClock& clock,
          const CameraMotion& motion)
      : lstm_(lstm), whole_boxes_(whole_boxes), clock_(clock), motion_(motion), last_(first.box) {
    update(first);
  }

  void predict(int from_frame, int to_frame) override {
    last_ = motion_between(motion_, from_frame, to_frame)(last_);
    unseen_s_ += clock_.time_of(to_frame) - clock_.time_of(from_frame);
  }

  std::pair<double, double> range_px() const override {
    const double x = last_.centre().x + expected(0) * last_.height;
    const double reach = 8 * spread(0) * last_.height;
    return {x - reach, x + reach};
  }

  double log_density(const Detection& detection) const override {
    const std::array<double, 4> moved = displacement(last_, detection.box);
    double squared_distance = 0;
    double determinant = 1;
    for (int axis = 0; axis < 4; ++axis) {
      const double variance = square(spread(axis) * (2 - detection.score));
      squared_distance += square(moved[axis] - expected(axis)) / variance;
      determinant *= variance;
    }
    return heavy_tailed_log_density(squared_distance, determinant, 4);
  }

  void update(const Detection& detection) override {
    Array step{{1, 1, kMotionInputs}, {}};
    append_motion_step(last_, detection.box, unseen_s_, step.values);
    Arrays outputs = lstm_.infer({step, state_});
    outputs_ = std::move(outputs[0].values);
    state_ = std::move(outputs[1]);
    seen_s_ += std::exchange(unseen_s_, 0);
    last_ = detection.box;
  }

 private:
  double expected(int axis) const {
    return axis < 2 || whole_boxes_ ? outputs_[axis] + outputs_[4 + axis] * unseen_s_ : 0;
  }

  // In heights. A speed is known only once some walking has been seen.
  double spread(int axis) const {
    constexpr std::array kNoise{0.035, 0.035, 0.07, 0.07};
    constexpr std::array kSpeedError{0.2, 0.1, 0.1, 0.12};
    return std::hypot(kNoise[axis], kSpeedError[axis] * unseen_s_ * (1 + 2.5 / (1 + 8 * seen_s_)),
                      0.08 * std::sqrt(unseen_s_));
  }

  const Network& lstm_;
  bool whole_boxes_;
  const FrameClock& clock_;
  const CameraMotion& motion_;
  Box last_;
  double unseen_s_ = 0;
  double seen_s_ = 0;
  Array state_{{2, 1, kMotionState}, std::vector<float>(2 * kMotionState)};
  std::vector<float> outputs_;
};

class EpipolarCue : public MotionCue {
 public:
  EpipolarCue(const Detection& first, const std::vector<Fundamental>& epipolar,
              const CameraMotion& motion)
      : epipolar_(epipolar), motion_(motion), box_(first.box) {}

  void predict(int from_frame, int to_frame) override {
    for (int frame = from_frame + 1; frame <= to_frame; ++frame) {
      const Box guess = motion_between(motion_, frame - 1, frame)(box_);
      box_ = epipolar_.empty() ? guess : predict_epipolar(box_, epipolar_[frame], guess);
    }
  }
  std::pair<double, double> range_px() const override {
    return {box_.left - box_.width, box_.right() + box_.width};
  }
  // Scaled so that the tracker accepts a step from an overlap of about 0.4.
  double log_density(const Detection& detection) const override {
    return 14 * overlap(box_, detection.box) - 7;
  }
  void update(const Detection& detection) override { box_ = detection.box; }

 private:
  const std::vector<Fundamental>& epipolar_;
  const CameraMotion& motion_;
  Box box_;
};

class GroundCue : public MotionCue {
 public:
  GroundCue(const Detection& first, const FootLocator& feet, const FrameClock& clock,
            double turn_mps)
      : feet_(feet), clock_(clock), turn_mps_(turn_mps) {
    update(first);
  }

  void predict(int /*from_frame*/, int to_frame) override {
    if (filter_) filter_->predict_to(clock_.time_of(to_frame));
  }
  std::pair<double, double> range_px() const override {
    return {last_.left - 3 * last_.height, last_.right() + 3 * last_.height};
  }

  double log_density(const Detection& detection) const override {
    const std::optional<FloorEstimate> foot = feet_.locate(detection);
    if (!foot || !filter_) return kImpossible;
    const FloorEstimate expected{filter_->point(), filter_->covariance() + foot->covariance};
    const double by_distance = filter_->log_density({0, foot->point, foot->covariance}) + 3;
    // The floor knows nothing of size, and would take a pair of legs for the whole person.
    const double by_size =
        -std::min(4.0, square(std::log(detection.box.height / last_.height) / 0.2) / 2);
    return by_distance + by_size + (by_distance > -3 ? 4 * ellipse_overlap(expected, *foot) : 0);
  }

  void update(const Detection& detection) override {
    last_ = detection.box;
    const std::optional<FloorEstimate> foot = feet_.locate(detection);
    if (!foot) return;
    const Fix fix{clock_.time_of(detection.frame), foot->point, foot->covariance};
    if (filter_) {
      filter_->update(fix);
    } else {
      filter_.emplace(fix, turn_mps_);
    }
  }

 private:
  const FootLocator& feet_;
  const FrameClock& clock_;
  double turn_mps_;
  Box last_;
  std::optional<WalkFilter> filter_;
};

}  // namespace

Box predict_epipolar(const Box& box, const Fundamental& fundamental, const Box& guess) {
  constexpr double kPullOfGuess = 0.5;
  // Unknowns: left, top, right, bottom. Each equation is in pixels.
  Eigen::Matrix4d normal = Eigen::Matrix4d::Zero();
  Eigen::Vector4d moment = Eigen::Vector4d::Zero();
  const auto require = [&](int i, double a, int j, double b, double value) {
    Eigen::Vector4d row = Eigen::Vector4d::Zero();
    row[i] += a;
    row[j] += b;
    normal += row * row.transpose();
    moment += row * value;
  };
  const Eigen::Vector4d sides(box.left, box.top, box.right(), box.bottom());
  const Eigen::Vector4d guessed(guess.left, guess.top, guess.right(), guess.bottom());
  for (const auto& [x, y] : {std::pair(0, 1), std::pair(2, 1), std::pair(2, 3), std::pair(0, 3)}) {
    const Eigen::Vector3d line =
        Eigen::Matrix3d(fundamental.data()).transpose() * Eigen::Vector3d(sides[x], sides[y], 1);
    const double length = line.head<2>().norm();
    if (length > 0) require(x, line[0] / length, y, line[1] / length, -line[2] / length);
  }
  require(0, -1, 2, 1, box.width);
  require(1, -1, 3, 1, box.height);
  for (int side = 0; side < 4; ++side)
    require(side, kPullOfGuess, side, 0, kPullOfGuess * guessed[side]);
  const Eigen::Vector4d solved = normal.inverse() * moment;
  return {solved[0], solved[1], solved[2] - solved[0], solved[3] - solved[1]};
}

double ellipse_overlap(const FloorEstimate& a, const FloorEstimate& b) {
  constexpr int kSamples = 200;
  constexpr double kGoldenAngle = 2.399963229728653;
  // A sunflower's seeds cover the smaller ellipse evenly; count those inside the larger.
  const bool a_is_smaller = determinant(a.covariance) <= determinant(b.covariance);
  const FloorEstimate& small = a_is_smaller ? a : b;
  const FloorEstimate& large = a_is_smaller ? b : a;
  const double along = std::sqrt(small.covariance.xx);
  const double area = std::sqrt(determinant(small.covariance));
  double inside = 0;
  for (int i = 0; i < kSamples; ++i) {
    const double radius = 2 * std::sqrt((i + 0.5) / kSamples);
    const double u = radius * std::cos(i * kGoldenAngle);
    const double v = radius * std::sin(i * kGoldenAngle);
    const FloorPoint point{small.point.x + along * u,
                           small.point.y + (small.covariance.xy * u + area * v) / along};
    if (squared_mahalanobis(point, large.point, large.covariance) <= 4) ++inside;
  }
  const double shared = area * inside / kSamples;
  return shared / (area + std::sqrt(determinant(large.covariance)) - shared);
}

MotionCueMaker lstm_cue(const Network& lstm, bool whole_boxes, const FrameClock& clock,
                        const CameraMotion& motion) {
  return [&, whole_boxes](const Detection& first) {
    return std::make_unique<LstmCue>(first, lstm, whole_boxes, clock, motion);
  };
}

MotionCueMaker epipolar_cue(const std::vector<Fundamental>& epipolar, const CameraMotion& motion) {
  return [&](const Detection& first) {
    return std::make_unique<EpipolarCue>(first, epipolar, motion);
  };
}

MotionCueMaker ground_cue(const FootLocator& feet, const FrameClock& clock, double turn_mps) {
  return [&, turn_mps](const Detection& first) {
    return std::make_unique<GroundCue>(first, feet, clock, turn_mps);
  };
}

}  // namespace floortrace
