#include "core/trajectory/pace.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/statistics.h"
#include "core/base/warning_codes.h"
#include "core/projection/body.h"
#include "core/projection/floor_warnings.h"
#include "core/scene/view_shifts.h"

namespace floortrace {
namespace {

constexpr double kUsualPaceMps = 1.2;

// Speeds are measured over stretches that are cut by distance, so that they are the same at any
// frame rate, and whoever stands still adds none.

void add_paces_on_floor(const Tracklet& tracklet, const Camera& camera,
                        std::vector<double>& paces_mps) {
  constexpr double kStretchM = 1.2;
  // Far feet are unsure, and their jumps are no steps.
  constexpr double kStretchDeviations = 3;
  const FootPosition* from = nullptr;
  for (const FootPosition& each : tracklet.feet) {
    if (from == nullptr) from = &each;
    const FloorCovariance& spread = each.estimate.covariance;
    const double metres = distance(from->estimate.point, each.estimate.point);
    if (metres < std::max(kStretchM, kStretchDeviations * std::sqrt(spread.xx + spread.yy)))
      continue;
    paces_mps.push_back(metres /
                        (camera.clock.time_of(each.frame) - camera.clock.time_of(from->frame)));
    from = &each;
  }
}

// In people's own heights. That tells the speed only of those who go across the picture.
void add_paces_in_picture(const Tracklet& tracklet, const Camera& camera,
                          const ViewHistory& history, std::vector<double>& paces_mps) {
  constexpr double kStretchHeights = 0.6;
  constexpr double kMostGrowth = 0.1;
  std::optional<Detection> from;
  for (const Detection& seen : tracklet.detections) {
    const std::optional<Box> box = history.as_calibrated(seen);
    if (!box || cut_sides(seen.box, camera.size).any() || box->height < 1.5 * box->width) continue;
    const Detection each{seen.frame, *box};
    if (!from) from = each;
    const Pixel start = from->box.centre();
    const Pixel end = each.box.centre();
    const double heights = 2 * distance(start, end) / (from->box.height + each.box.height);
    if (heights < kStretchHeights) continue;
    if (std::abs(end.x - start.x) > std::abs(end.y - start.y) &&
        std::abs(std::log(each.box.height / from->box.height)) < kMostGrowth)
      paces_mps.push_back(heights * kUsualStatureM /
                          (camera.clock.time_of(each.frame) - camera.clock.time_of(from->frame)));
    from = each;
  }
}

// Empty if too few walk.
std::vector<double> paces_in(const Camera& camera, const Result& result, bool on_floor) {
  constexpr int kEnoughWalkers = 3;
  constexpr std::size_t kEnoughStretches = 6;
  // From above, a box says nothing of a stature.
  if (camera.moving || (!on_floor && camera.sees_from_above())) return {};
  std::vector<double> paces_mps;
  const ViewHistory history = picture_history_of(camera, result);
  int walkers = 0;
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera != camera.id) continue;
    const std::size_t before = paces_mps.size();
    if (on_floor) {
      add_paces_on_floor(tracklet, camera, paces_mps);
    } else {
      add_paces_in_picture(tracklet, camera, history, paces_mps);
    }
    walkers += paces_mps.size() > before ? 1 : 0;
  }
  if (walkers < kEnoughWalkers || paces_mps.size() < kEnoughStretches) paces_mps.clear();
  return paces_mps;
}

// A wrong rate changes everybody's speed alike. Where people really run, as in a game, some walk
// too; and of those who stroll about a room, now and then one does not.
bool is_odd(const std::vector<double>& paces_mps) {
  constexpr double kRunningMps = 2.1;
  constexpr double kCrawlingMps = 0.5;
  // The fastest tenth of walkers go about twice as fast as the slowest.
  constexpr double kWalkersSpread = 2.7;
  if (paces_mps.empty()) return false;
  const double slow_mps = quantile(paces_mps, 0.1);
  const double fast_mps = quantile(paces_mps, 0.9);
  return fast_mps < kCrawlingMps || slow_mps > kRunningMps ||
         (median(paces_mps) > kRunningMps && fast_mps < kWalkersSpread * slow_mps);
}

bool has_doubtful_metres(const Camera& camera, const Result& result) {
  std::vector<Warning> doubts;
  check_against_people(camera, result, Monitor().keeping_warnings_in(doubts));
  return !doubts.empty();
}

double nearest_usual_rate_hz(double rate_hz) {
  constexpr std::array kRatesHz{0.5,  1.0,  2.0,  3.0,  4.0,  5.0,  6.0,  7.0,   8.0,  10.0,
                                12.5, 15.0, 20.0, 25.0, 30.0, 50.0, 60.0, 120.0, 240.0};
  return std::ranges::min(kRatesHz, {},
                          [rate_hz](double usual) { return std::abs(std::log(usual / rate_hz)); });
}

}  // namespace

void check_pace(const Camera& camera, const Result& result, const Monitor& monitor) {
  const bool on_floor = is_on_floor(camera, result);
  std::vector<double> paces_mps = paces_in(camera, result, on_floor);
  // Pairs of a wrong scale change speeds as a wrong rate does.
  if (on_floor && is_odd(paces_mps) && has_doubtful_metres(camera, result))
    paces_mps = paces_in(camera, result, false);
  if (!is_odd(paces_mps)) return;
  const double pace_mps = median(paces_mps);
  const double likely_hz = nearest_usual_rate_hz(camera.clock.rate_hz * kUsualPaceMps / pace_mps);
  Warning warning(WarningCode::odd_pace, camera.name, pace_mps, kUsualPaceMps, camera.clock.rate_hz,
                  likely_hz);
  warning.camera_number = number_of(camera.id);
  warning.likely_rate_hz = likely_hz;
  monitor.warn(warning);
}

void check_stated_starts(const Scene& scene, const Monitor& monitor) {
  constexpr double kUsualClockErrorS = 2;
  const Camera* first = nullptr;
  for (const Camera& camera : scene.cameras) {
    // An offset that the user has set is better than any camera's clock.
    if (!camera.footage || !camera.footage->parts.front().starts_at || camera.clock.offset_s != 0)
      continue;
    if (first == nullptr) first = &camera;
    const TimeOfDay& start = camera.footage->parts.front().starts_at.value();
    const TimeOfDay& first_start = first->footage->parts.front().starts_at.value();
    // Local time and UTC differ by the zone too.
    if (start.is_utc != first_start.is_utc) continue;
    const double later_s = start.since_1970_s - first_start.since_1970_s;
    if (std::abs(later_s) > std::max(kUsualClockErrorS, start.precision_s))
      monitor.warn(WarningCode::stated_starts_differ, camera.name, later_s, first->name);
  }
}

}  // namespace floortrace
