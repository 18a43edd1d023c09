#include "core/scene/view_shifts.h"

#include <algorithm>

namespace floortrace {

CameraMotion motion_of(const std::vector<ViewShift>& shifts, int frame_count) {
  CameraMotion motion(shifts.empty() ? 0 : frame_count);
  for (const ViewShift& shift : shifts) motion.at(shift.frame) = shift.after_from_before;
  return motion;
}

ViewHistory::ViewHistory(const Camera& camera, const CameraMotion& motion,
                         std::vector<FrameSpan> off_floor)
    : off_floor_(std::move(off_floor)) {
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

std::optional<Box> ViewHistory::as_calibrated(const Detection& detection) const {
  const int frame = detection.frame;
  if (std::ranges::any_of(off_floor_, [frame](FrameSpan span) { return span.holds(frame); }))
    return std::nullopt;
  if (shift_frames_.empty()) return detection.box;
  return calibrated_from_view_[std::ranges::upper_bound(shift_frames_, frame) -
                               shift_frames_.begin()](detection.box);
}

std::vector<Box> ViewHistory::as_calibrated(std::span<const Detection> detections) const {
  std::vector<Box> boxes;
  for (const Detection& detection : detections) {
    if (const std::optional<Box> box = as_calibrated(detection)) boxes.push_back(*box);
  }
  return boxes;
}

}  // namespace floortrace
