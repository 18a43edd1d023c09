#pragma once

#include "core/scene/scene.h"

namespace floortrace {

// Lengths are in heights of the person, so that they hold at any distance and resolution.
struct BoxMotionOptions {
  // The standard deviation of a confident detection's centre.
  double noise = 0.03;
  // How much speed across the picture changes in a second, in heights a second.
  double turn = 0.45;
  // How far a box wanders in a second for no reason: limbs, occlusion, a shaking camera.
  double drift = 0.06;
  // The prior spread of a new track's speed across the picture, in heights a second.
  double usual_speed = 0.65;
  // Cameras look down at a slant, so people move less up the picture than across it.
  double vertical_share = 0.4;

  // From above, a box is about a stride tall, changes its shape with each, and goes any way alike.
  BoxMotionOptions as_seen_by(const Camera& camera) const;
};

// A Kalman filter on a box's centre and size, at constant velocity in continuous time.
class BoxFilter {
 public:
  BoxFilter(const Detection& first, const BoxMotionOptions& options);

  // Moves on by `seconds`, during which the background moved by `camera_motion`.
  void predict(double seconds, const Affine& camera_motion);
  // Adds this much uncertainty to the position and the size.
  void loosen(double heights);
  void update(const Detection& detection);

  Box box() const;
  // The log density of a detection under the filter, with lengths in heights. A far detection
  // quickly gets a very low value.
  double log_density(const Detection& detection) const;
  // The gate: how far left or right of `box()` a detection's centre may lie.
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
