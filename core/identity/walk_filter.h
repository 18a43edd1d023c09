#pragma once

#include <array>
#include <vector>

#include "core/identity/fix.h"

namespace floortrace {

// A Kalman filter on a walker's place and velocity on the floor, in continuous time.
class WalkFilter {
 public:
  // `turn` is how much velocity changes in a second, in metres a second.
  WalkFilter(const Fix& first, double turn);

  // Does nothing for a time before the filter's own.
  void predict_to(double time_s);
  // Treats the fix as measured at the filter's present time.
  void update(const Fix& fix);
  double log_density(const Fix& fix) const;

  // Takes in the fixes from `first` to `last`, and returns their log density.
  double follow(Fixes::const_iterator first, Fixes::const_iterator last);

  FloorPoint point() const { return {mean_[0], mean_[1]}; }

  FloorCovariance covariance() const { return {covariance_[0], covariance_[1], covariance_[5]}; }

  // One Rauch-Tung-Striebel step: improves this estimate with the smoothed one that follows it.
  // Only the mean is kept up to date.
  void smooth_with(const WalkFilter& next);

 private:
  double turn_;
  double time_s_;
  std::array<double, 4> mean_;  // x, y, and their rates.
  std::array<double, 16> covariance_{};
};

}  // namespace floortrace
