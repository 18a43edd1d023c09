#include "core/projection/floor_warnings.h"

#include <algorithm>
#include <array>

#include "core/base/warning_codes.h"
#include "core/projection/diagnosis.h"
#include "core/projection/samples.h"
#include "core/projection/viewpoint.h"
#include "core/scene/view_shifts.h"

namespace floortrace {
namespace {

template <typename... Values>
void warn_of_pairs(const Camera& camera, const Monitor& monitor, WarningCode code,
                   const Values&... values) {
  Warning warning(code, camera.name, values...);
  warning.camera_number = number_of(camera.id);
  monitor.warn(warning);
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

// People's stature as the pairs measure it, over the usual stature; 1 if the boxes do not tell.
double scale_of(const FloorFit& fit, const std::vector<Box>& boxes) {
  const std::optional<Viewpoint> view = viewpoint_of(fit, boxes);
  return view && view->is_measured ? view->build.stature_m / kUsualStatureM : 1;
}

// What a camera's people say about its pairs.
struct Crowd {
  int tracklets = 0;
  double scale = 1;
  // The shares of feet that are far from all pairs, and that are past the pairs' reach.
  double stray_share = 0;
  double share_beyond_reach = 0;

  bool has_doubtful_stature() const { return std::abs(std::log(scale)) > 0.15; }
  bool has_odd_stature() const {
    // One or two may really be children, or statues.
    constexpr int kEnoughTracklets = 3;
    return tracklets >= kEnoughTracklets ? scale > 1.3 || scale < 0.7 : scale > 2 || scale < 0.4;
  }
};

std::optional<Crowd> crowd_in(const Camera& camera, const Result& result) {
  constexpr std::size_t kEnoughFeet = 2000;
  // A camera that is wholly off the floor is so because of its pairs, and its people tell why.
  const ViewHistory history(
      camera, result.motion_of(camera.id),
      is_on_floor(camera, result) ? result.frames_off_floor(camera.id) : std::vector<FrameSpan>());
  Crowd crowd;
  std::vector<Box> boxes;
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera != camera.id) continue;
    ++crowd.tracklets;
    std::ranges::copy(history.as_calibrated(tracklet.detections.get()), std::back_inserter(boxes));
  }
  if (boxes.empty()) return std::nullopt;
  const FloorFit fit(without_wrong_pairs(camera.calibration), camera.size);
  crowd.scale = scale_of(fit, boxes);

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

// Whether the pairs keep to the top left, and seem not to hold for the people beyond them. Those
// that were clicked on a smaller picture mostly make people too tall by the ratio of the sizes.
bool keep_to_corner(const Crowd& crowd, double reach) {
  if (reach > 0.85 || crowd.share_beyond_reach < 0.1) return false;
  const double scale_if_enlarged = crowd.scale * reach;
  const bool is_in_other_unit = crowd.scale > 2.7 && scale_if_enlarged > 2;
  const bool would_fit_better =
      crowd.has_doubtful_stature() &&
      std::abs(std::log(scale_if_enlarged)) < std::abs(std::log(crowd.scale));
  // The horizon shrinks with the pairs, which can leave people near their right size.
  const bool walks_beyond =
      reach < 0.75 && (crowd.share_beyond_reach > 0.2 || crowd.stray_share > 0.15);
  return !is_in_other_unit && (would_fit_better || crowd.has_odd_stature() || walks_beyond);
}

// Pairs that were clicked or moved in the window are surely in the pixels of the camera's picture.
bool has_pairs_of_its_file(const Camera& camera) {
  return std::ranges::equal(camera.calibration.pairs, camera.as_read.pairs, {}, &PointPair::pixel,
                            &PointPair::pixel);
}

// Names the likely cause of people's measuring `factor` times their height.
void warn_of_scale(const Camera& camera, double factor, const Monitor& monitor) {
  constexpr std::array<std::pair<const char*, double>, 4> kUnitsM{
      {{"mm", 0.001}, {"cm", 0.01}, {"in", 0.0254}, {"ft", 0.3048}}};
  const auto is_about = [factor](double other) { return std::abs(std::log(factor / other)) < 0.2; };
  const double stature_m = factor * kUsualStatureM;
  const auto* unit =
      std::ranges::find_if(kUnitsM, [&](const auto& each) { return is_about(1 / each.second); });
  if (unit != kUnitsM.end()) {
    warn_of_pairs(camera, monitor, WarningCode::pairs_in_other_unit, stature_m, unit->first);
  } else if (is_about(std::cosh(camera.calibration.pairs.front().floor.y / kMercatorRadiusM))) {
    warn_of_pairs(camera, monitor, WarningCode::pairs_in_mercator, stature_m);
  } else {
    warn_of_pairs(camera, monitor, WarningCode::pairs_at_other_scale, stature_m, factor);
  }
}

void warn_of_wrong_pairs(const Camera& camera, const Calibration& trusted,
                         const Diagnosis& diagnosis, const Monitor& monitor) {
  const std::optional<PairSwap>& swap = diagnosis.swap;
  if (swap)
    warn_of_pairs(camera, monitor, WarningCode::swapped_pairs, swap->first + 1, swap->second + 1);
  for (std::size_t i = 0; i < trusted.pairs.size(); ++i) {
    if (trusted.pairs[i] == camera.calibration.pairs[i] ||
        (swap && (i == swap->first || i == swap->second)))
      continue;
    if (const std::optional<double> error_m = diagnosis.pairs[i].error_m) {
      warn_of_pairs(camera, monitor, WarningCode::wrong_pair, i + 1, *error_m);
    } else {
      warn_of_pairs(camera, monitor, WarningCode::pair_above_horizon, i + 1);
    }
  }
}

}  // namespace

void check_pairs(const Camera& camera, const Monitor& monitor) {
  if (!camera.is_calibrated()) return;
  if (camera.is_approximate()) warn_of_pairs(camera, monitor, WarningCode::approximate_floor);
  const Calibration calibration = without_wrong_pairs(camera.calibration);
  const Diagnosis diagnosis = diagnose_for_run(camera.calibration);
  warn_of_wrong_pairs(camera, calibration, diagnosis, monitor);
  const std::optional<FloorFit> fit = try_fit(calibration);
  const double typical_m = diagnosis.typical_error_m().value_or(0);
  // A far view is as coarse as kPoorErrorM however well it is clicked.
  constexpr double kDisagreeingClicks = 4;

  if (typical_m > kPoorErrorM && fit && fit->misfit_in_clicks() > kDisagreeingClicks)
    warn_of_pairs(camera, monitor, WarningCode::pairs_disagree, typical_m);
  const auto outside = std::ranges::count_if(calibration.pairs, [&](const PointPair& pair) {
    return pair.enabled && std::max(pair.pixel.x / calibration.size.width,
                                    pair.pixel.y / calibration.size.height) > 1.02;
  });
  if (outside > 1)
    warn_of_pairs(camera, monitor, WarningCode::pairs_outside_picture, outside,
                  calibration.size.width, calibration.size.height);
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
      warn_of_pairs(camera, monitor, WarningCode::on_other_map, apart_m / 1000, first->name);
  }
}

bool can_give_metres(const Camera& camera, const FloorFit& fit, const std::vector<Box>& seen,
                     const Monitor& monitor) {
  constexpr double kHopelessClicks = 20;
  // Boxes of heads alone come to about 0.15.
  constexpr double kLeastScale = 0.1;
  constexpr double kMostScale = 1.8;
  const bool is_users = camera.calibration.origin == Calibration::Origin::user;
  const double scale = is_users ? scale_of(fit, seen) : 1;

  const auto shows_uneven_ground = [&fit] {
    const std::vector<GroundClick> clicks = GroundDescriber(fit).clicks_of(fit);
    const GroundNetwork ground(clicks, first_tuning(clicks));
    return ground.trust() == 1 && ground.mean_left_out_error_m() < 2 * kPoorErrorM;
  };
  if ((fit.misfit_in_clicks() < kHopelessClicks || shows_uneven_ground()) && scale > kLeastScale &&
      scale < kMostScale)
    return true;
  warn_of_pairs(camera, monitor, WarningCode::positions_withheld);
  return false;
}

void check_against_people(const Camera& camera, const Result& result, const Monitor& monitor) {
  if (!camera.is_calibrated() || camera.calibration.origin != Calibration::Origin::user) return;
  const std::optional<Crowd> crowd = crowd_in(camera, result);
  if (!crowd) return;
  const double reach = reach_of(camera.calibration);
  const bool is_in_corner = keep_to_corner(*crowd, reach);
  if (is_in_corner && has_pairs_of_its_file(camera)) {
    warn_of_pairs(camera, monitor, WarningCode::pairs_of_smaller_picture, 100 * reach,
                  camera.size.width, camera.size.height);
  } else if (is_in_corner) {
    warn_of_pairs(camera, monitor, WarningCode::pairs_in_corner, 100 * reach,
                  crowd->scale * kUsualStatureM);
  } else if (crowd->has_odd_stature()) {
    warn_of_scale(camera, crowd->scale, monitor);
  } else if (crowd->stray_share > 0.5 && crowd->has_doubtful_stature()) {
    // People of the right size there would show that the pairs hold that far.
    warn_of_pairs(camera, monitor, WarningCode::walking_outside_pairs, 100 * crowd->stray_share);
  }
}

}  // namespace floortrace
