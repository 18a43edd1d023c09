#include "core/analysis/gauge_ground.h"

#include <algorithm>

#include "core/analysis/excerpt.h"
#include "core/base/statistics.h"
#include "core/projection/body.h"
#include "core/projection/camera_model.h"
#include "core/projection/upright.h"

namespace floortrace {
namespace {

// The median uncertainty of the feet that were seen about the gauge.
double uncertainty_near(const Gauge& gauge, const Result& result) {
  constexpr double kNearM = 1.5;
  constexpr double kUsualM = 0.2;
  constexpr double kMostM = 0.75;
  // Neighbouring boxes are equally uncertain.
  constexpr std::size_t kEveryNthFoot = 5;
  std::vector<double> deviations_m;
  for (const Tracklet& tracklet : result.tracklets) {
    for (std::size_t i = 0; i < tracklet.feet.size(); i += kEveryNthFoot) {
      const auto& [point, covariance] = tracklet.feet[i].estimate;
      if (std::abs(depth_inside(gauge.corners, point)) < kNearM)
        deviations_m.push_back(std::sqrt((covariance.xx + covariance.yy) / 2));
    }
  }
  return deviations_m.empty() ? kUsualM : std::min(kMostM, median(std::move(deviations_m)));
}

// Half the width of a long zone, and a quarter of the width of a square.
double half_width_m(const std::vector<FloorPoint>& corners) {
  double twice_area = 0;
  double perimeter = 1e-9;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const FloorPoint next = corners[(i + 1) % corners.size()];
    twice_area += side_of(corners.front(), corners[i], next);
    perimeter += distance(corners[i], next);
  }
  return std::abs(twice_area) / 2 / perimeter;
}

bool has_waited(const Trail& before, const Trail& next) {
  constexpr double kLongestLossS = 60;
  constexpr double kSamePlaceM = 0.75;
  constexpr double kStandingM = 0.3;  // In a second.
  return next.front().time_s - before.back().time_s <= kLongestLossS &&
         distance(before.back().point, next.front().point) <= kSamePlaceM &&
         distance(before.back().point, second_from(before, true)) <= kStandingM;
}

}  // namespace

FloorPoint second_from(const Trail& trail, bool the_end) {
  constexpr double kAboutASecond = 0.99;
  const auto find = [](auto first, auto end) {
    return std::find_if(first, end - 1,
                        [&](const Footstep& each) {
                          return std::abs(each.time_s - first->time_s) >= kAboutASecond;
                        })
        ->point;
  };
  return the_end ? find(trail.rbegin(), trail.rend()) : find(trail.begin(), trail.end());
}

double side_of(FloorPoint a, FloorPoint b, FloorPoint point) {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

GaugeGround::GaugeGround(const Gauge& gauge, const Result& result, const Scene& scene,
                         const Watch& watch)
    : gauge_(gauge),
      result_(result),
      camera_(gauge.camera ? &scene.camera(*gauge.camera) : nullptr),
      corners_(gauge.corners) {
  // How far the bottom of a box strays from the feet.
  constexpr double kPictureUncertaintyM = 0.12;
  if (camera_ != nullptr) {
    const FloorFit* fit = watch.fit_of(camera_->id);
    const std::optional<CameraModel> model = fit == nullptr ? std::nullopt : camera_of_pairs(*fit);
    is_from_above_ = camera_->sees_from_above() || (model && model->pose().is_overhead());
    history_ = &watch.history_of(camera_->id);
    turns_to_upright_ = turns_to_upright(*camera_);
    metres_per_px_ = measure_scale();
    corners_.resize(gauge.pixels.size());
    std::ranges::transform(gauge.pixels, corners_.begin(),
                           [this](Pixel each) { return point_of(each); });
  }
  if (gauge.dead_band_m) {
    dead_band_m_ = *gauge.dead_band_m;
    return;
  }
  dead_band_m_ = camera_ == nullptr ? uncertainty_near(gauge, result) : kPictureUncertaintyM;
  // A narrow zone must keep a middle that is outside the band.
  if (!gauge.is_line()) dead_band_m_ = std::min(dead_band_m_, half_width_m(corners_) / 2);
}

std::optional<Pixel> GaugeGround::ground_pixel_of(int frame, const Box& seen) const {
  const std::optional<Affine> calibrated_from_frame = history_->calibrated_from(frame);
  if (!calibrated_from_frame) return std::nullopt;
  const Box box = history_->is_still() ? seen : (*calibrated_from_frame)(seen);
  if (is_from_above_) return box.centre();
  if (turns_to_upright_ == 0) return box.foot();
  const PictureTurn turn(camera_->size, turns_to_upright_);
  return turn.inverse()(turn(box).foot());
}

double GaugeGround::measure_scale() const {
  constexpr double kShouldersM = 0.6;
  constexpr std::size_t kEveryNthBox = 5;
  std::vector<double> sizes_px;
  for (const Tracklet& tracklet : result_.tracklets) {
    for (std::size_t i = 0; tracklet.camera == camera_->id && i < tracklet.detections.size();
         i += kEveryNthBox) {
      const Detection& each = tracklet.detections[i];
      const std::optional<Pixel> ground = ground_pixel_of(each.frame, each.box);
      if (!ground) continue;
      const double size_px = std::max(each.box.width, each.box.height) *
                             history_->calibrated_from(each.frame).value().scale();
      if (std::abs(depth_inside(gauge_.pixels, *ground)) < size_px) sizes_px.push_back(size_px);
    }
  }
  // If nobody comes near, any scale will do.
  return (is_from_above_ ? kShouldersM : kUsualStatureM) /
         (sizes_px.empty() ? camera_->size.height / 4.0 : median(std::move(sizes_px)));
}

std::vector<Trail> GaugeGround::unbroken_trails_of(const Person& person) const {
  std::vector<Trail> trails;
  if (camera_ == nullptr) {
    for (const std::span<const PathPoint> stretch : stretches_of(person.path)) {
      Trail& trail = trails.emplace_back();
      trail.reserve(stretch.size());
      for (const PathPoint& each : stretch)
        trail.push_back({result_.clock.time_of(each.tick), each.point});
    }
  } else if (const CameraTrack* track = person.track_in(camera_->id)) {
    int before = 0;
    for (const TrackBox& each : track->boxes) {
      const std::optional<Pixel> ground = ground_pixel_of(each.frame, each.box);
      if (!ground) continue;
      if (trails.empty() || each.frame != before + 1 ||
          camera_->clock.pauses_between(before, each.frame))
        trails.emplace_back();
      trails.back().push_back({camera_->clock.time_of(each.frame), point_of(*ground)});
      before = each.frame;
    }
  }
  return trails;
}

std::vector<Trail> GaugeGround::trails_of(const Person& person) const {
  std::vector<Trail> trails;
  for (Trail& next : unbroken_trails_of(person)) {
    if (!trails.empty() && has_waited(trails.back(), next)) {
      std::ranges::copy(next, std::back_inserter(trails.back()));
    } else {
      trails.push_back(std::move(next));
    }
  }
  return trails;
}

bool GaugeGround::is_near(Spot spot) const {
  constexpr double kFewStepsM = 3;
  const Tracklet& tracklet = result_.tracklet(spot.tracklet);
  if (camera_ == nullptr ? tracklet.feet.empty() : tracklet.camera != camera_->id) return false;
  if (camera_ == nullptr) {
    const auto foot = std::ranges::lower_bound(tracklet.feet.begin(), tracklet.feet.end() - 1,
                                               spot.frame, {}, &FootPosition::frame);
    return depth_inside(corners_, foot->estimate.point) > -kFewStepsM;
  }
  const Detection& nearest = tracklet.nearest(spot.frame);
  const std::optional<Pixel> ground = ground_pixel_of(nearest.frame, nearest.box);
  return ground && depth_inside(corners_, point_of(*ground)) > -kFewStepsM;
}

}  // namespace floortrace
