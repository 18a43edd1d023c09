#include "core/detection/calibrated_view.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/projection/viewpoint.h"
#include "core/scene/view_shifts.h"

namespace floortrace {
namespace {

// Frames that show about one view, sway apart.
struct Stay {
  FrameSpan frames;
  bool is_lost = false;

  int length() const { return frames.end - frames.first; }
  int middle() const { return frames.first + length() / 2; }
};

std::vector<Stay> stays_of(const Camera& camera, const Observations& seen) {
  const ViewHistory history(camera, seen.motion, seen.off_floor);
  std::vector<Stay> stays;
  Affine since_start;
  for (int frame = 0; frame < camera.clock.frame_count; ++frame) {
    const bool is_lost = !history.calibrated_from(frame);
    if (!seen.motion.empty()) since_start = seen.motion[frame] * since_start;
    if (stays.empty() || is_lost != stays.back().is_lost ||
        share_apart(since_start, {}, camera.size) > kOtherViewShare / 2) {
      stays.push_back({{frame, frame}, is_lost});
      since_start = {};
    }
    ++stays.back().frames.end;
  }
  return stays;
}

// The logarithm of how far off people's size would be, if the pairs were for that frame of a stay.
// None if too few were seen.
std::optional<double> misfit_at(int frame, const Stay& stay, Camera camera, const FloorFit& fit,
                                const Observations& seen) {
  camera.calibration.frame = frame;
  const std::vector<FrameSpan> others{{0, stay.frames.first},
                                      {stay.frames.end, camera.clock.frame_count}};
  const ViewHistory history(camera, seen.motion, stay.is_lost ? others : seen.off_floor);
  std::vector<Box> boxes;
  for (const Detection& each : seen.detections) {
    if (!each.is_probable() || cut_sides(each.box, camera.size).any()) continue;
    if (const std::optional<Box> box = history.as_calibrated(each)) boxes.push_back(*box);
  }
  const std::optional<Viewpoint> view = viewpoint_of(fit, boxes);
  if (!view || !view->is_measured) return std::nullopt;
  return std::abs(std::log(view->build.stature_m / kUsualStatureM));
}

}  // namespace

std::optional<int> frame_that_pairs_suit(const Camera& camera, const FloorFit& fit,
                                         const Observations& seen) {
  constexpr std::size_t kMostStays = 12;
  constexpr double kLeastStayS = 1.5;
  // One crowd differs from another by less.
  constexpr double kClearlyBetter = 0.1;
  if (camera.calibration.frame != 0 || camera.calibration.pairs != camera.as_read.pairs ||
      (seen.motion.empty() && seen.off_floor.empty()))
    return std::nullopt;
  std::vector<Stay> stays = stays_of(camera, seen);
  if (stays.size() < 2) return std::nullopt;
  const double least_frames = kLeastStayS * camera.clock.rate_hz;
  std::optional<double> first_misfit = misfit_at(0, stays.front(), camera, fit, seen);
  // A recording that starts in the middle of a turn gives way to any view that fits.
  if (!first_misfit && stays.front().length() < least_frames) first_misfit = 2 * kClearlyBetter;
  if (!first_misfit) return std::nullopt;

  std::ranges::stable_sort(stays, std::greater(), &Stay::length);
  stays.resize(std::min(stays.size(), kMostStays));
  std::optional<int> best;
  double to_beat = *first_misfit;
  for (const Stay& stay : stays) {
    if (stay.length() < least_frames) break;
    const std::optional<double> misfit = misfit_at(stay.middle(), stay, camera, fit, seen);
    if (misfit && *misfit < to_beat - kClearlyBetter)
      std::tie(to_beat, best) = std::pair(*misfit, stay.middle());
  }
  return best;
}

}  // namespace floortrace
