#include "core/scene/view_shifts.h"

#include <algorithm>

#include "core/scene/result.h"

namespace floortrace {

CameraMotion motion_of(const std::vector<ViewShift>& shifts, int frame_count) {
  CameraMotion motion(shifts.empty() ? 0 : frame_count);
  for (const ViewShift& shift : shifts) motion.at(shift.frame) = shift.after_from_before;
  return motion;
}

double share_apart(const Affine& a, const Affine& b, PictureSize picture) {
  const Box whole = whole_of(picture);
  double most_px = 0;
  for (const double x : {whole.left, whole.right()}) {
    for (const double y : {whole.top, whole.bottom()})
      most_px = std::max(most_px, distance(a(Pixel{x, y}), b(Pixel{x, y})));
  }
  return most_px / std::max(picture.width, picture.height);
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
    calibrated_from_view_.push_back(calibrated_from_view_.back() * motion[frame].inverse());
  }
}

std::optional<Affine> ViewHistory::calibrated_from(int frame) const {
  const auto span = std::ranges::upper_bound(off_floor_, frame, {}, &FrameSpan::end);
  if (span != off_floor_.end() && span->holds(frame)) return std::nullopt;
  if (shift_frames_.empty()) return Affine();
  return calibrated_from_view_[std::ranges::upper_bound(shift_frames_, frame) -
                               shift_frames_.begin()];
}

std::optional<Box> ViewHistory::as_calibrated(const Detection& detection) const {
  const std::optional<Affine> map = calibrated_from(detection.frame);
  if (!map) return std::nullopt;
  return shift_frames_.empty() ? detection.box : (*map)(detection.box);
}

std::vector<Box> ViewHistory::as_calibrated(std::span<const Detection> detections) const {
  std::vector<Box> boxes;
  for (const Detection& detection : detections) {
    if (const std::optional<Box> box = as_calibrated(detection)) boxes.push_back(*box);
  }
  return boxes;
}

const std::vector<FrameSpan>& frames_away(const Camera& camera, const Result& result) {
  static const std::vector<FrameSpan> kNever;
  const std::vector<FrameSpan>& spans = result.frames_off_floor(camera.id);
  return !spans.empty() && spans.front() == FrameSpan{0, camera.clock.frame_count} ? kNever : spans;
}

int count_frames_away(FrameSpan frames, const Camera& camera, const Result& result) {
  const std::vector<FrameSpan>& spans = frames_away(camera, result);
  int count = 0;
  for (auto span = std::ranges::upper_bound(spans, frames.first, {}, &FrameSpan::end);
       span != spans.end() && span->first < frames.end; ++span)
    count += std::min(span->end, frames.end) - std::max(span->first, frames.first);
  return count;
}

ViewHistory picture_history_of(const Camera& camera, const Result& result) {
  return {camera, result.motion_of(camera.id), frames_away(camera, result)};
}

}  // namespace floortrace
