#include "core/observation/knocks.h"

#include "core/observation/keys.h"
#include "core/perception/shift_search.h"

namespace floortrace {

CameraMotion follow_knocks(const Camera& camera, Cache cache, const Monitor& monitor) {
  if (!camera.footage || !camera.is_calibrated() || camera.given->motion) return {};
  const std::string key = "view shifts 1 " + footage_key(camera);
  std::optional<ShiftSearch> found = cache.find<ShiftSearch>(key);
  if (!found) cache.store(key, found.emplace(find_view_shifts(camera, monitor)));

  const Pixel middle{camera.size.width / 2.0, camera.size.height / 2.0};
  for (const ViewShift& shift : found->shifts) {
    const double moved_px = std::max({distance(shift.after_from_before(middle), middle),
                                      distance(shift.after_from_before(Pixel()), Pixel())});
    monitor.warn(worded(
        "camera {}: its view shifts by {:.0f} pixels at {:.1f} s (frame {}), so it was moved. Its "
        "pairs are taken to hold for frame {}, and follow the shift",
        camera.name, moved_px, camera.clock.time_of(shift.frame), shift.frame + 1,
        camera.calibration.frame + 1));
  }
  if (const std::optional<int> frame = found->lost_at_frame)
    monitor.warn(worded(
        "camera {}: from {:.1f} s (frame {}) it has moved too far or too often for its pairs to "
        "follow, so positions may be wrong; mark it as moving, or split its recording there",
        camera.name, camera.clock.time_of(*frame), *frame + 1));
  return motion_of(found->shifts, camera.clock.frame_count);
}

}  // namespace floortrace
