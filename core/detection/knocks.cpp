#include "core/detection/knocks.h"

#include "core/base/warning_codes.h"
#include "core/detection/keys.h"
#include "core/detection/shift_search.h"

namespace floortrace {

void follow_knocks(const Camera& camera, Observations& observations, Cache cache,
                   const Monitor& monitor) {
  if (!camera.footage || !camera.is_calibrated() || !observations.motion.empty()) return;
  const std::string key =
      fmt::format("view shifts 2 {} from {}", footage_key(camera), camera.calibration.frame);
  std::optional<ShiftSearch> found = cache.find<ShiftSearch>(key);
  if (!found) cache.store(key, found.emplace(find_view_shifts(camera, monitor)));

  const Pixel middle{camera.size.width / 2.0, camera.size.height / 2.0};
  for (const ViewShift& shift : found->shifts) {
    const double moved_px = std::max({distance(shift.after_from_before(middle), middle),
                                      distance(shift.after_from_before(Pixel()), Pixel())});
    monitor.warn(WarningCode::view_shifts, camera.name, moved_px, camera.clock.time_of(shift.frame),
                 shift.frame + 1, camera.calibration.frame + 1);
  }
  observations.motion = motion_of(found->shifts, camera.clock.frame_count);
  observations.off_floor = found->lost;
  if (found->lost.empty()) return;
  int lost_frames = 0;
  for (const FrameSpan span : found->lost) lost_frames += span.end - span.first;
  const int first = found->lost.front().first;
  monitor.warn(WarningCode::view_lost, camera.name, lost_frames / camera.clock.rate_hz,
               camera.clock.time_of(first), first + 1, camera.calibration.frame + 1);
}

}  // namespace floortrace
