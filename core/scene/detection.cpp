#include "core/scene/detection.h"

#include <algorithm>

namespace floortrace {

Box box_between(const std::vector<Detection>& detections, int frame) {
  const auto after = std::ranges::lower_bound(detections, frame, {}, &Detection::frame);
  if (after == detections.begin()) return after->box;
  const Detection& before = *(after - 1);
  if (after == detections.end()) return before.box;
  return blend(before.box, after->box,
               static_cast<double>(frame - before.frame) / (after->frame - before.frame));
}

Affine motion_between(const CameraMotion& motion, int from_frame, int to_frame) {
  Affine total;
  if (motion.empty()) return total;
  const auto [first, last] = std::minmax(from_frame, to_frame);
  for (int frame = first + 1; frame <= last; ++frame) total = motion[frame] * total;
  return from_frame <= to_frame ? total : total.inverse();
}

}  // namespace floortrace
