#pragma once

#include "core/scene/detection.h"

namespace floortrace {

// Lengths are in heights of the person, so that they hold at any distance and resolution.
struct BoxMotionOptions {
  // How far a sure detection's centre strays.
  double noise = 0.03;
  // How much speed across the picture changes in a second, in heights a second.
  double turn = 0.45;
  // How far a box wanders in a second for no reason: limbs, occlusion, a shaking camera.
  double drift = 0.06;
  // Of somebody just met, across the picture, in heights a second.
  double usual_speed = 0.65;
};

// A Kalman filter on a box's centre and size, at constant velocity in continuous time.
class BoxFilter {
 public:
  BoxFilter(const Detection& first, const BoxMotionOptions& options);

  // Moves on by `seconds`, during which the background moved by `camera_motion`.
  void predict(double seconds, const Affine& camera_motion);
  // Makes the place and size less sure, by so many heights.
  void loosen(double heights);
  void update(const Detection& detection);

  Box box() const;
  // Log density of a detection here, with lengths in heights. Very low, and quick, for one far off.
  double log_density(const Detection& detection) const;
  // No centre further left or right of `box()`'s than this is believable.
  double reach_px() const;

 private:
  struct Axis {
    double place = 0;
    double speed = 0;
    double place_variance = 0;
    double covariance = 0;
    double speed_variance = 0;

    void predict(double seconds, double turn, double drift);
    void update(double measured, double variance);
  };

  double noise_px(const Detection& detection) const;

  BoxMotionOptions options_;
  Axis x_;
  Axis y_;
  Axis width_;
  Axis height_;
};

}  // namespace floortrace
