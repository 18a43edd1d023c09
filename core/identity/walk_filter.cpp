#include "core/identity/walk_filter.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

using Eigen::Matrix2d;
using Eigen::Matrix4d;
using Eigen::Vector2d;
using Eigen::Vector4d;

// The prior spread of a new walker's speed, along each axis.
constexpr double kUsualSpeedMps = 0.9;

Matrix2d matrix_of(const FloorCovariance& c) {
  return Matrix2d{{c.xx, c.xy}, {c.xy, c.yy}};
}

Matrix4d transition(double seconds) {
  Matrix4d moved = Matrix4d::Identity();
  moved(0, 2) = moved(1, 3) = seconds;
  return moved;
}

}  // namespace

WalkFilter::WalkFilter(const Fix& first, double turn)
    : turn_(turn), time_s_(first.time_s), mean_{first.point.x, first.point.y, 0, 0} {
  Eigen::Map<Matrix4d> covariance(covariance_.data());
  covariance.topLeftCorner<2, 2>() = matrix_of(first.covariance);
  covariance(2, 2) = covariance(3, 3) = square(kUsualSpeedMps);
}

void WalkFilter::predict_to(double time_s) {
  const double seconds = time_s - time_s_;
  if (seconds <= 0) return;
  time_s_ = time_s;
  Eigen::Map<Vector4d> mean(mean_.data());
  Eigen::Map<Matrix4d> covariance(covariance_.data());
  const Matrix4d moved = transition(seconds);
  mean = moved * mean;
  covariance = moved * covariance * moved.transpose();
  const double turning = square(turn_) * seconds;
  for (const int axis : {0, 1}) {
    covariance(axis, axis) += turning * square(seconds) / 3;
    covariance(axis, axis + 2) += turning * seconds / 2;
    covariance(axis + 2, axis) += turning * seconds / 2;
    covariance(axis + 2, axis + 2) += turning;
  }
}

void WalkFilter::update(const Fix& fix) {
  Eigen::Map<Vector4d> mean(mean_.data());
  Eigen::Map<Matrix4d> covariance(covariance_.data());
  const Matrix2d total = covariance.topLeftCorner<2, 2>() + matrix_of(fix.covariance);
  const Eigen::Matrix<double, 4, 2> gain = covariance.leftCols<2>() * total.inverse();
  mean += gain * Vector2d(fix.point.x - mean[0], fix.point.y - mean[1]);
  const Matrix4d narrowed = covariance - gain * covariance.topRows<2>();
  covariance = (narrowed + narrowed.transpose()) / 2;
}

double WalkFilter::log_density(const Fix& fix) const {
  const FloorCovariance total = covariance() + fix.covariance;
  return heavy_tailed_log_density(squared_mahalanobis(point(), fix.point, total),
                                  determinant(total), 2);
}

double WalkFilter::follow(Fixes::const_iterator first, Fixes::const_iterator last) {
  double total = 0;
  for (; first != last; ++first) {
    predict_to(first->time_s);
    total += log_density(*first);
    update(*first);
  }
  return total;
}

void WalkFilter::smooth_with(const WalkFilter& next) {
  WalkFilter expected = *this;
  expected.predict_to(next.time_s_);
  const Vector4d surprise = Vector4d(next.mean_.data()) - Vector4d(expected.mean_.data());
  const Vector4d weighted = Matrix4d(expected.covariance_.data()).inverse() * surprise;
  Eigen::Map<Vector4d>(mean_.data()) +=
      Matrix4d(covariance_.data()) *
      (transition(expected.time_s_ - time_s_).transpose() * weighted);
}

}  // namespace floortrace
