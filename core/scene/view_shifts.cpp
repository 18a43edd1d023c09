#include "core/scene/view_shifts.h"

#include <algorithm>

namespace floortrace {

CameraMotion motion_of(const std::vector<ViewShift>& shifts, int frame_count) {
  CameraMotion motion(shifts.empty() ? 0 : frame_count);
  for (const ViewShift& shift : shifts) motion.at(shift.frame) = shift.after_from_before;
  return motion;
}

ViewHistory::ViewHistory(const Camera& camera, const CameraMotion& motion) {
  if (camera.moving || camera.given->motion || motion.empty()) return;
  const int clicked_on =
      std::clamp(camera.calibration.frame, 0, static_cast<int>(motion.size()) - 1);
  calibrated_from_view_.push_back(motion_between(motion, 0, clicked_on));
  for (int frame = 1; frame < std::ssize(motion); ++frame) {
    if (motion[frame] == Affine()) continue;
    shift_frames_.push_back(frame);
    calibrated_from_view_.push_back(motion_between(motion, frame, clicked_on));
  }
}

Box ViewHistory::as_calibrated(const Box& box, int frame) const {
  if (shift_frames_.empty()) return box;
  return calibrated_from_view_[std::ranges::upper_bound(shift_frames_, frame) -
                               shift_frames_.begin()](box);
}

}  // namespace floortrace
