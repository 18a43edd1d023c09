#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "core/identity/fix.h"

namespace floortrace {

inline FloorPoint operator+(FloorPoint a, FloorPoint b) {
  return {a.x + b.x, a.y + b.y};
}
inline FloorPoint operator-(FloorPoint a, FloorPoint b) {
  return {a.x - b.x, a.y - b.y};
}
inline FloorPoint operator*(double factor, FloorPoint point) {
  return {factor * point.x, factor * point.y};
}
inline double dot(FloorPoint a, FloorPoint b) {
  return a.x * b.x + a.y * b.y;
}

// A person's smoothed position and velocity at one moment.
struct WalkPoint {
  double time_s = 0;
  FloorPoint point;
  FloorPoint velocity;  // Metres a second.
  FloorCovariance covariance;
  // The displacement from a second before to a second after; 0 near the ends of a walk.
  FloorPoint stride;
  int walk = 0;

  bool is_moving() const { return dot(velocity, velocity) > 0.35 * 0.35; }
  double spread_m() const { return std::sqrt((covariance.xx + covariance.yy) / 2); }
};

// Where people were on one floor and one clock, whoever they were.
class Walks {
 public:
  static constexpr double kStepS = 0.2;

  // The fixes of one person, from a camera with so many frames a second.
  void add(const Fixes& fixes, double rate_hz);

  const std::vector<WalkPoint>& points() const { return points_; }
  // At most `count` of the points, evenly spaced.
  std::vector<WalkPoint> sample(std::size_t count, bool only_moving) const;

  // The point most like `wanted` in position and velocity, extrapolated to exactly `wanted`'s time.
  // The cost is the squared difference, in units of `tolerance_m` and as many metres a second.
  struct Match {
    WalkPoint found;
    double cost = 0;
  };
  std::optional<Match> nearest(const WalkPoint& wanted, double tolerance_m) const;

  // Whether anybody was ever seen near the point's position, and anybody near its time.
  bool covers(const WalkPoint& point) const;

 private:
  std::vector<WalkPoint> points_;
  std::unordered_map<std::int64_t, std::vector<int>> by_step_;
  std::unordered_map<std::int64_t, int> visits_;  // By square metre.
  int walk_count_ = 0;
};

// A key for the square of that side which holds the point, or for one of its neighbours.
std::int64_t cell_of(FloorPoint point, double side_m, int right = 0, int up = 0);

// How well two sets of walks agree, once they are on one floor and one clock.
struct Agreement {
  double covered_s = 0;  // Seconds of walking where the other camera might have seen it too.
  double matched_s = 0;  // The part of `covered_s` in which the other camera did see it.
  int matched_walks = 0;
  double typical_miss_m = 0;

  double share() const { return covered_s > 0 ? matched_s / covered_s : 0; }
};

// Each of `points` stands for `each_s` seconds.
Agreement agreement_of(const std::vector<WalkPoint>& points, double each_s, const Walks& reference);

}  // namespace floortrace
