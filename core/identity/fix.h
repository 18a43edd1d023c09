#pragma once

#include <optional>
#include <vector>

#include "core/scene/clock.h"
#include "core/scene/tracklet.h"
namespace floortrace {

// Where somebody stood at a moment of the scene clock.
struct Fix {
  double time_s = 0;
  FloorPoint point;
  FloorCovariance covariance;
};

inline Fix fix_of(const FootPosition& foot, const FrameClock& clock) {
  return {clock.time_of(foot.frame), foot.estimate.point, foot.estimate.covariance};
}

// By time.
using Fixes = std::vector<Fix>;

Fixes fixes_of(const std::vector<FootPosition>& feet, const FrameClock& clock);

inline FloorCovariance operator+(const FloorCovariance& a, const FloorCovariance& b) {
  return {a.xx + b.xx, a.xy + b.xy, a.yy + b.yy};
}

inline FloorCovariance operator*(double factor, const FloorCovariance& c) {
  return {factor * c.xx, factor * c.xy, factor * c.yy};
}

inline FloorCovariance round_covariance(double deviation_m) {
  return {deviation_m * deviation_m, 0, deviation_m * deviation_m};
}

inline double determinant(const FloorCovariance& c) {
  return c.xx * c.yy - c.xy * c.xy;
}

inline double squared_mahalanobis(FloorPoint a, FloorPoint b, const FloorCovariance& c) {
  const double x = a.x - b.x;
  const double y = a.y - b.y;
  return (c.yy * x * x - 2 * c.xy * x * y + c.xx * y * y) / determinant(c);
}

// Reduces the fixes to one for each tick. Errors in neighbouring frames are correlated, so the
// covariance does not shrink.
Fixes thinned(const Fixes& fixes, const SceneClock& ticks);

// Fuses two views of one walk. Fixes at the same tick are weighted by their inverse covariances.
Fixes fused(const Fixes& one, const Fixes& other, const SceneClock& ticks);

// The fix at a time. Between fixes it is interpolated, with a larger covariance. None more than
// `slack_s` outside the walk, or in a gap longer than `longest_gap_s`.
std::optional<Fix> fix_at(const Fixes& fixes, double time_s, double slack_s,
                          double longest_gap_s = INFINITY);

}  // namespace floortrace
