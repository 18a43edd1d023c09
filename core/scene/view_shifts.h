#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace {

// A fixed camera was knocked or turned, and stayed so.
struct ViewShift {
  int frame = 0;  // The first that shows the new view.
  Affine after_from_before;
};

struct ShiftSearch {
  std::vector<ViewShift> shifts;  // By frame.
  // Where the camera shows another view than the calibrated one, or shifts too often to be
  // followed.
  std::vector<FrameSpan> lost;  // By frame.
};

// The shifts as a camera motion for the tracker. Empty without shifts.
CameraMotion motion_of(const std::vector<ViewShift>& shifts, int frame_count);

// Takes the pixels of any frame to those of the frame that the camera's pairs were clicked on.
class ViewHistory {
 public:
  ViewHistory() = default;
  // Motion from the camera's own files is ignored, since for a fixed camera it is only noise.
  ViewHistory(const Camera& camera, const CameraMotion& motion, std::vector<FrameSpan> off_floor);

  // None in a frame that the pairs do not hold for.
  std::optional<Box> as_calibrated(const Detection& detection) const;
  // Of those detections that have one.
  std::vector<Box> as_calibrated(std::span<const Detection> detections) const;

 private:
  std::vector<FrameSpan> off_floor_;
  std::vector<int> shift_frames_;
  std::vector<Affine> calibrated_from_view_;  // One more than there are shifts.
};

}  // namespace floortrace
