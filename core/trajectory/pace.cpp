#include "core/trajectory/pace.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/statistics.h"
#include "core/base/warning_codes.h"

namespace floortrace {
namespace {

constexpr double kUsualHeightM = 1.7;
// Motion towards the camera looks shorter than it is, so this is less than a walker's true speed.
constexpr double kUsualPaceMps = 1.2;

// The speed over each stretch of most of a body's height across the picture. Stretches are cut by
// distance, so that they are the same at any frame rate, and whoever stands still adds none.
void add_paces(const Tracklet& tracklet, const Camera& camera, std::vector<double>& paces_mps) {
  constexpr double kStretchHeights = 0.6;
  const auto head_of = [](const Box& box) { return Pixel{box.centre().x, box.top}; };
  const Detection* from = nullptr;
  for (const Detection& each : tracklet.detections) {
    if (cut_sides(each.box, camera.size).any() || each.box.height < 1.5 * each.box.width) continue;
    if (from == nullptr) from = &each;
    // Head or feet alone jump when something hides them.
    const double heights = std::min(distance(from->box.foot(), each.box.foot()),
                                    distance(head_of(from->box), head_of(each.box))) /
                           ((from->box.height + each.box.height) / 2);
    if (heights < kStretchHeights) continue;
    paces_mps.push_back(heights * kUsualHeightM /
                        (camera.clock.time_of(each.frame) - camera.clock.time_of(from->frame)));
    from = &each;
  }
}

// Empty if too few walk.
std::vector<double> paces_in(const Camera& camera, const Result& result) {
  constexpr int kEnoughWalkers = 3;
  constexpr std::size_t kEnoughStretches = 6;
  std::vector<double> paces_mps;
  int walkers = 0;
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera != camera.id) continue;
    const std::size_t before = paces_mps.size();
    add_paces(tracklet, camera, paces_mps);
    walkers += paces_mps.size() > before ? 1 : 0;
  }
  if (walkers < kEnoughWalkers || paces_mps.size() < kEnoughStretches) paces_mps.clear();
  return paces_mps;
}

double nearest_usual_rate_hz(double rate_hz) {
  constexpr std::array kRatesHz{0.5,  1.0,  2.0,  3.0,  4.0,  5.0,  6.0,  7.0,   8.0,  10.0,
                                12.5, 15.0, 20.0, 25.0, 30.0, 50.0, 60.0, 120.0, 240.0};
  return std::ranges::min(kRatesHz, {},
                          [rate_hz](double usual) { return std::abs(std::log(usual / rate_hz)); });
}

}  // namespace

void check_pace(const Camera& camera, const Result& result, const Monitor& monitor) {
  constexpr double kRunningMps = 1.8;
  // People who stroll about a room are slow too, but now and then one is not.
  constexpr double kCrawlingMps = 0.5;
  const std::vector<double> paces_mps = paces_in(camera, result);
  // From above, a box says nothing of a stature.
  if (camera.moving || camera.sees_from_above() || paces_mps.empty()) return;
  // Slower stretches hold stops, or lead away from the camera.
  const double pace_mps = quantile(paces_mps, 0.7);
  if (pace_mps < kRunningMps && quantile(paces_mps, 0.9) > kCrawlingMps) return;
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
    const double later_s =
        start.since_1970_s - first->footage->parts.front().starts_at.value().since_1970_s;
    if (std::abs(later_s) > std::max(kUsualClockErrorS, start.precision_s))
      monitor.warn(WarningCode::stated_starts_differ, camera.name, later_s, first->name);
  }
}

}  // namespace floortrace
