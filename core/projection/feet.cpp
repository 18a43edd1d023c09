#include "core/projection/feet.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {

FootLocator::FootLocator(const Projection& projection, const std::vector<Box>& seen,
                         const FootOptions& options, ViewHistory history)
    : projection_(&projection),
      options_(options),
      history_(std::move(history)),
      view_(viewpoint_of(projection.fit(), seen)) {
  if (options.is_from_above && view_ && !view_->camera.pose().is_overhead()) view_.reset();
}

FootLocator::Foot FootLocator::foot_of(const Box& box, CutSides cut, const Stature& stature) const {
  // A box shorter than this share of its person has lost its legs, or they have sat down.
  constexpr double kLeastWholeShare = 0.75;

  constexpr double kStatureSpread = 0.05;
  const double noise_px =
      options_.noise *
      (view_ && view_->camera.pose().is_overhead() ? std::max(box.width, box.height) : box.height);
  Foot foot{box.foot(), {noise_px, cut.bottom ? 10 * noise_px : noise_px}};
  if (!view_)
    return options_.is_from_above ? Foot{box.centre(), {2 * noise_px, 2 * noise_px}} : foot;

  const CameraModel& camera = view_->camera;
  const bool trusts_head = head_tells_distance(*view_) && !cut.top;
  CutSides unseen = view_->is_measured ? cut : CutSides();
  if (!camera.pose().is_overhead()) unseen.top = unseen.bottom = false;
  foot.pixel = foot_in(camera, box, stature.build, unseen).value_or(box.foot());
  const std::optional<Silhouette> body = silhouette_at(camera, foot.pixel, stature.build);
  if (!body) return foot;
  if (cut.left || cut.right)
    foot.spread = {std::hypot(2 * noise_px, std::max(0.0, body->whole.width - box.width) / 2),
                   1.5 * foot.spread.y};
  if (camera.pose().is_overhead() && (cut.top || cut.bottom))
    foot.spread.y = std::hypot(2 * noise_px, std::max(0.0, body->whole.height - box.height) / 2);

  const bool surely_lacks_legs = cut.bottom || stature.lacks_legs;
  if (!trusts_head || (!surely_lacks_legs && box.height > kLeastWholeShare * body->whole.height))
    return foot;
  unseen.bottom = true;
  const std::optional<Pixel> under_head = foot_in(camera, box, stature.build, unseen);
  if (!under_head) return foot;
  const double doubt_px = surely_lacks_legs ? 0 : (under_head->y - foot.pixel.y) / 2;
  // Go halfway if it is uncertain whether the legs are hidden.
  const double share = surely_lacks_legs ? 1 : 0.5;
  foot.pixel = {std::lerp(foot.pixel.x, under_head->x, share),
                std::lerp(foot.pixel.y, under_head->y, share)};
  // The nearer the camera is to head height, the more an error in stature moves the feet.
  const double leverage = 1 / std::max(0.2, 1 - stature.build.stature_m / camera.pose().height_m);
  foot.spread.y = std::hypot(kStatureSpread * leverage * (under_head->y - box.top), doubt_px);
  return foot;
}

std::optional<FloorEstimate> FootLocator::locate(const Detection& detection,
                                                 const Stature& stature) const {
  const std::optional<Box> box = history_.as_calibrated(detection);
  if (!box) return std::nullopt;
  const Foot foot = foot_of(*box, cut_sides(detection.box, projection_->fit().size()), stature);
  const std::optional<FloorPoint> point = projection_->floor_from_image(foot.pixel);
  const std::optional<FloorJacobian> jacobian = projection_->fit().jacobian(foot.pixel);
  if (!point || !jacobian) return std::nullopt;
  const FloorPoint u{jacobian->per_x.x * foot.spread.x, jacobian->per_x.y * foot.spread.x};
  const FloorPoint v{jacobian->per_y.x * foot.spread.y, jacobian->per_y.y * foot.spread.y};
  const double everywhere = square(options_.floor_noise_m);
  return FloorEstimate{*point,
                       {u.x * u.x + v.x * v.x + everywhere, u.x * u.y + v.x * v.y,
                        u.y * u.y + v.y * v.y + everywhere}};
}

std::optional<FloorEstimate> FootLocator::locate(const Detection& detection) const {
  return locate(detection, {view_ ? view_->build : Build()});
}

std::vector<FootPosition> FootLocator::locate_all(const std::vector<Detection>& detections) const {
  const Stature stature =
      view_ ? stature_of(*view_, history_.as_calibrated(detections)) : Stature();
  std::vector<FootPosition> feet;
  feet.reserve(detections.size());
  for (const Detection& detection : detections) {
    if (const std::optional<FloorEstimate> estimate = locate(detection, stature))
      feet.push_back({detection.frame, *estimate});
  }
  return feet;
}

}  // namespace floortrace
