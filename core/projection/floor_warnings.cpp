#include "core/projection/floor_warnings.h"

#include <algorithm>

#include "core/projection/diagnosis.h"
#include "core/projection/viewpoint.h"
#include "core/scene/view_shifts.h"

namespace floortrace {
namespace {

void warn_of_pairs(const Camera& camera, const std::string& text, const Monitor& monitor) {
  monitor.warn(Warning{worded("camera {}: {}", camera.name, text), Warning::Remedy::other_pairs,
                       number_of(camera.id)});
}

// The share of the picture's width and height that the pairs reach to, whichever is more.
double reach_of(const Calibration& calibration) {
  double reach = 0;
  for (const PointPair& pair : calibration.pairs) {
    if (pair.enabled)
      reach = std::max(
          {reach, pair.pixel.x / calibration.size.width, pair.pixel.y / calibration.size.height});
  }
  return reach;
}

// What a camera's people say about its pairs.
struct Crowd {
  int tracklets = 0;
  double scale = 1;  // People's stature as the pairs measure it, over the usual stature.
  // The shares of feet that are far from all pairs, and that are past the pairs' reach.
  double stray_share = 0;
  double share_beyond_reach = 0;

  bool has_odd_stature() const {
    // One or two may really be children, or statues.
    constexpr int kEnoughTracklets = 3;
    return tracklets >= kEnoughTracklets ? scale > 1.3 || scale < 0.7 : scale > 2 || scale < 0.4;
  }
};

std::optional<Crowd> crowd_in(const Camera& camera, const Result& result) {
  constexpr std::size_t kEnoughFeet = 2000;
  const ViewHistory history(camera, result.motion_of(camera.id));
  Crowd crowd;
  std::vector<Box> boxes;
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera != camera.id) continue;
    ++crowd.tracklets;
    for (const Detection& each : tracklet.detections)
      boxes.push_back(history.as_calibrated(each.box, each.frame));
  }
  if (boxes.empty()) return std::nullopt;
  const FloorFit fit(camera.calibration, camera.size);
  const std::optional<Viewpoint> view = viewpoint_of(fit, boxes);
  if (view && view->is_measured) crowd.scale = view->build.stature_m / kUsualStatureM;

  std::vector<Pixel> feet;
  for (std::size_t i = 0; i < boxes.size(); i += boxes.size() / kEnoughFeet + 1)
    feet.push_back(boxes[i].foot());
  const double reach = reach_of(camera.calibration);
  const auto beyond_reach = std::ranges::count_if(feet, [&](Pixel foot) {
    return std::max(foot.x / camera.size.width, foot.y / camera.size.height) > reach;
  });
  const auto count = static_cast<double>(feet.size());
  crowd.stray_share = static_cast<double>(strays_among(feet, fit).size()) / count;
  crowd.share_beyond_reach = static_cast<double>(beyond_reach) / count;
  return crowd;
}

// Pairs that were clicked on a smaller picture keep to the top left, and mostly make people too
// tall by the ratio of the sizes.
bool tells_of_smaller_picture(const Crowd& crowd, double reach) {
  if (reach > 0.85 || crowd.share_beyond_reach < 0.1) return false;
  const double scale_if_enlarged = crowd.scale * reach;
  const bool is_in_other_unit = crowd.scale > 2.7 && scale_if_enlarged > 2;
  const bool would_fit_better =
      std::abs(std::log(scale_if_enlarged)) < std::abs(std::log(crowd.scale));
  // The horizon shrinks with the pairs, which can leave people near their right size.
  const bool walks_beyond = crowd.share_beyond_reach > 0.2;
  return !is_in_other_unit &&
         (would_fit_better || crowd.has_odd_stature() || crowd.stray_share > 0.15 || walks_beyond);
}

// The likely cause of people's measuring `factor` times their height.
std::string cause_of_scale(double factor, FloorPoint place) {
  const auto is_about = [factor](double other) { return std::abs(std::log(factor / other)) < 0.2; };
  if (is_about(1000))
    return worded(
        "their unit is probably millimetres; head the columns floor_x (mm) and floor_y (mm)");
  if (is_about(100))
    return worded(
        "their unit is probably centimetres; head the columns floor_x (cm) and floor_y (cm)");
  if (is_about(1 / 0.0254))
    return worded("their unit is probably inches; head the columns floor_x (in) and floor_y (in)");
  if (is_about(1 / 0.3048))
    return worded("their unit is probably feet; head the columns floor_x (ft) and floor_y (ft)");
  if (is_about(std::cosh(place.y / kMercatorRadiusM)))
    return worded(
        "they are probably in Web Mercator, whose unit is not the metre; give latitude and "
        "longitude instead");
  return worded(
      "their unit is not the metre, or the plan's scale is wrong, by a factor of about {:.3g}",
      factor);
}

}  // namespace

void check_pairs(const Camera& camera, const Monitor& monitor) {
  // Far fewer false alarms than the Calibrate page allows, where checking one takes only a glance.
  constexpr double kFalseAlarms = 0.001;
  constexpr double kHarmfulM = 0.3;
  if (!camera.is_calibrated()) return;
  if (camera.is_approximate())
    warn_of_pairs(
        camera,
        worded("its floor is approximate, since it comes from how tall people look; distances "
               "may be out by a fifth. Measured point pairs give true metres"),
        monitor);
  const Calibration& calibration = camera.calibration;
  const Diagnosis diagnosis = diagnose(calibration, {}, monitor, kFalseAlarms);
  if (diagnosis.swap) {
    warn_of_pairs(camera, swap_words(*diagnosis.swap), monitor);
    return;
  }
  for (std::size_t i = 0; i < diagnosis.pairs.size(); ++i) {
    const PairCheck& check = diagnosis.pairs[i];
    if (!check.is_suspect || check.error_m.value_or(INFINITY) < kHarmfulM) continue;
    warn_of_pairs(
        camera,
        check.error_m
            ? worded("pair {} is {:.2f} m from where the others put it", i + 1, *check.error_m)
            : worded("pair {} is above the horizon that the others give", i + 1),
        monitor);
  }
  const std::optional<FloorFit> fit = try_fit(calibration);
  const double typical_m = diagnosis.typical_error_m().value_or(0);
  // A far view is as coarse as that however well it is clicked.
  constexpr double kCarelessClicks = 4;
  if (std::ranges::count(calibration.pairs, true, &PointPair::enabled) >= kCheckablePairs &&
      typical_m > kPoorErrorM && fit && fit->misfit_in_clicks() > kCarelessClicks)
    warn_of_pairs(camera,
                  worded("its pairs disagree by about {:.1f} m; several may be wrong, or the "
                         "ground may need more than one plane",
                         typical_m),
                  monitor);
  const auto outside = std::ranges::count_if(calibration.pairs, [&](const PointPair& pair) {
    return pair.enabled && std::max(pair.pixel.x / calibration.size.width,
                                    pair.pixel.y / calibration.size.height) > 1.02;
  });
  if (outside > 1)
    warn_of_pairs(camera,
                  worded("{} of its pairs lie outside its picture of {} x {}; they may have been "
                         "clicked on a larger size of it",
                         outside, calibration.size.width, calibration.size.height),
                  monitor);
  if (diagnosis.is_mirrored)
    monitor.notice(
        worded("camera {}: the floor is a mirror image of what it sees; distances hold, but left "
               "and right change places",
               camera.name));
}

void check_one_map(const Scene& scene, const Monitor& monitor) {
  constexpr double kWidestSiteM = 100'000;
  const Camera* first = nullptr;
  for (const Camera& camera : scene.cameras) {
    if (!camera.is_calibrated()) continue;
    if (first == nullptr) first = &camera;
    const double apart_m =
        distance(camera.calibration.pairs.front().floor, first->calibration.pairs.front().floor);
    if (apart_m > kWidestSiteM)
      warn_of_pairs(camera,
                    worded("its pairs are {:.0f} km from those of camera {}, so the two are not in "
                           "one coordinate system",
                           apart_m / 1000, first->name),
                    monitor);
  }
}

void check_against_people(const Camera& camera, const Result& result, const Monitor& monitor) {
  if (!camera.is_calibrated() || camera.calibration.origin != Calibration::Origin::user) return;
  const std::optional<Crowd> crowd = crowd_in(camera, result);
  if (!crowd) return;
  const double reach = reach_of(camera.calibration);
  if (tells_of_smaller_picture(*crowd, reach)) {
    warn_of_pairs(
        camera,
        worded("its pairs keep to the top left {:.0f}% of the picture, and people walk "
               "far outside them; they were probably clicked on a smaller size than {} x {}",
               100 * reach, camera.size.width, camera.size.height),
        monitor);
  } else if (crowd->has_odd_stature()) {
    warn_of_pairs(camera,
                  worded("by its pairs people are {:.3g} m tall: {}", crowd->scale * kUsualStatureM,
                         cause_of_scale(crowd->scale, camera.calibration.pairs.front().floor)),
                  monitor);
  } else if (crowd->stray_share > 0.5 && std::abs(std::log(crowd->scale)) > 0.15) {
    // People of the right size there would show that the pairs hold that far.
    warn_of_pairs(camera,
                  worded("{:.0f}% of the walking is far outside its pairs, where positions are "
                         "guesses; add pairs there",
                         100 * crowd->stray_share),
                  monitor);
  }
}

}  // namespace floortrace
