#include "core/tracking/box_filter.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// People change size far more slowly than they move.
constexpr double kGrowthShare = 0.2;
// A side is the difference of two edges, the centre their mean.
constexpr double kSideNoiseFactor = 2;
constexpr double kGateDeviations = 8;
// Faster than so many times the usual speed, nobody walks.
constexpr double kHasteFrom = 1.8;
// A box that grows or shrinks by this share in a second is surely coming or going.
constexpr double kPerspectiveGrowth = 0.1;

}  // namespace

BoxMotionOptions BoxMotionOptions::as_seen_by(const Camera& camera) const {
  if (camera.moving && !camera.footage && !camera.given->motion) {
    // The camera's own motion is unknown, and adds to everybody's.
    constexpr double kCameraFactor = 2;
    return {noise, kCameraFactor * turn, kCameraFactor * drift, kCameraFactor * usual_speed,
            vertical_share};
  }
  if (!camera.sees_from_above()) return *this;
  constexpr double kSpeedFactor = 2;
  constexpr double kNoiseFactor = 1.7;
  return {.noise = kNoiseFactor * noise,
          .turn = kSpeedFactor * turn,
          .drift = kNoiseFactor * drift,
          .usual_speed = kSpeedFactor * usual_speed,
          .vertical_share = 1};
}

void BoxFilter::Axis::predict(double seconds, double turn, double drift) {
  const double turning = square(turn) * seconds;
  place += speed * seconds;
  place_variance +=
      seconds * (2 * covariance + seconds * (speed_variance + turning / 3) + square(drift));
  covariance += seconds * (speed_variance + turning / 2);
  speed_variance += turning;
}

void BoxFilter::Axis::update(double measured, double variance) {
  const double total = place_variance + variance;
  const double miss = measured - place;
  place += miss * place_variance / total;
  speed += miss * covariance / total;
  speed_variance -= square(covariance) / total;
  covariance *= variance / total;
  place_variance *= variance / total;
}

BoxFilter::BoxFilter(const Detection& first, const BoxMotionOptions& options) : options_(options) {
  const Box& box = first.box;
  height_.place = box.height;
  const double noise = noise_px(first);
  const double speed = options.usual_speed * box.height;
  x_ = {box.centre().x, 0, square(noise), 0, square(speed)};
  y_ = {box.centre().y, 0, square(noise), 0, square(options.vertical_share * speed)};
  width_ = {box.width, 0, square(kSideNoiseFactor * noise), 0, 0};
  height_ = {box.height, 0, square(kSideNoiseFactor * noise), 0, square(kGrowthShare * speed)};
}

// Weak detections are of half-hidden people, and stray further. No box is better than its pixels.
double BoxFilter::noise_px(const Detection& detection) const {
  return std::max(0.5,
                  options_.noise * height_.place * (2 - std::clamp(detection.score, 0.0, 1.0)));
}

void BoxFilter::predict(double seconds, const Affine& camera_motion) {
  const double turn = options_.turn * height_.place;
  const double drift = options_.drift * height_.place;
  // Perspective changes a speed in the picture in proportion to it, which for a rider is far more
  // than any turn. It does not for one who rides straight across.
  const double speed = std::hypot(x_.speed, y_.speed);
  const double haste =
      std::min(1.0, std::abs(height_.speed) / (kPerspectiveGrowth * height_.place)) *
      std::max(0.0, 1 - kHasteFrom * options_.usual_speed * height_.place / std::max(speed, 1e-9));
  x_.predict(seconds, std::max(turn, haste * std::abs(x_.speed)), drift);
  y_.predict(seconds, std::max(options_.vertical_share * turn, haste * std::abs(y_.speed)), drift);
  width_.predict(seconds, 0, kSideNoiseFactor * drift);
  const double height_before = height_.place;
  height_.predict(seconds, kGrowthShare * turn, kSideNoiseFactor * drift);
  height_.place = std::max(height_.place, height_before / 2);

  const Pixel centre = camera_motion(Pixel{x_.place, y_.place});
  x_.place = centre.x;
  y_.place = centre.y;
  width_.place *= camera_motion.scale();
  height_.place *= camera_motion.scale();
}

void BoxFilter::loosen(double heights) {
  const double variance = square(heights * height_.place);
  x_.place_variance += variance;
  y_.place_variance += variance;
  width_.place_variance += variance;
  height_.place_variance += variance;
}

void BoxFilter::update(const Detection& detection) {
  const double variance = square(noise_px(detection));
  x_.update(detection.box.centre().x, variance);
  y_.update(detection.box.centre().y, variance);
  width_.update(detection.box.width, square(kSideNoiseFactor) * variance);
  height_.update(detection.box.height, square(kSideNoiseFactor) * variance);
}

Box BoxFilter::box() const {
  return Box::around({x_.place, y_.place}, width_.place, height_.place);
}

double BoxFilter::reach_px() const {
  return kGateDeviations * std::sqrt(x_.place_variance + square(noise_px({.score = 0})));
}

double BoxFilter::log_density(const Detection& detection) const {
  constexpr double kFarOff = -20;
  const double variance = square(noise_px(detection));
  const double unit = height_.place * detection.box.height;
  double squared_distance = 0;
  double determinant = 1;
  const auto add = [&](const Axis& axis, double measured, double noise_variance) {
    const double total = axis.place_variance + noise_variance;
    squared_distance += square(measured - axis.place) / total;
    determinant *= total / unit;
  };
  add(x_, detection.box.centre().x, variance);
  add(y_, detection.box.centre().y, variance);
  add(width_, detection.box.width, square(kSideNoiseFactor) * variance);
  add(height_, detection.box.height, square(kSideNoiseFactor) * variance);
  if (squared_distance > square(2 * kGateDeviations)) return kFarOff;
  return heavy_tailed_log_density(squared_distance, determinant, 4);
}

}  // namespace floortrace
