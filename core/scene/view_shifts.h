#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace {

struct Result;

// A fixed camera swayed, or was knocked or steered.
struct ViewShift {
  int frame = 0;  // The first that shows the new view.
  Affine after_from_before;
};

struct ShiftSearch {
  std::vector<ViewShift> shifts;  // By frame.
  // Where the camera shows another view. The shifts go on there as far as they are known.
  std::vector<FrameSpan> lost;  // By frame.
};

// The shifts as a camera motion for the tracker. Empty without shifts.
CameraMotion motion_of(const std::vector<ViewShift>& shifts, int frame_count);

// How far apart two maps put any pixel of a picture, as a share of its long side.
double share_apart(const Affine& a, const Affine& b, PictureSize picture);

// A view that is further than this from the calibrated one is another. The pairs say nothing of its
// new parts, nor of how its lens bends at another zoom, and it leaves much of the floor unwatched.
constexpr double kOtherViewShare = 0.15;

// Takes the pixels of any frame to those of the frame that the camera's pairs were clicked on.
class ViewHistory {
 public:
  ViewHistory() = default;
  // Motion from the camera's own files is ignored, since for a fixed camera it is only noise.
  ViewHistory(const Camera& camera, const CameraMotion& motion, std::vector<FrameSpan> off_floor);

  // Whether all frames show one view.
  bool is_still() const { return shift_frames_.empty() && off_floor_.empty(); }
  // Both are none in a frame that the pairs do not hold for.
  std::optional<Affine> calibrated_from(int frame) const;
  std::optional<Box> as_calibrated(const Detection& detection) const;
  // Of those detections that have one.
  std::vector<Box> as_calibrated(std::span<const Detection> detections) const;

 private:
  std::vector<FrameSpan> off_floor_;
  std::vector<int> shift_frames_;
  std::vector<Affine> calibrated_from_view_;  // One more than there are shifts.
};

// The frames in which a camera showed another view. Pairs that give no metres take every frame off
// the floor too, but that is no part of these.
const std::vector<FrameSpan>& frames_away(const Camera& camera, const Result& result);
// How many of them are among `frames`.
int count_frames_away(FrameSpan frames, const Camera& camera, const Result& result);
// How a camera's picture moved, whether or not its pairs give metres.
ViewHistory picture_history_of(const Camera& camera, const Result& result);

}  // namespace floortrace
