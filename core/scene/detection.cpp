#include "core/scene/detection.h"

#include <algorithm>
#include <numeric>

namespace floortrace {

std::shared_ptr<const Embedding> make_embedding(std::vector<float> values) {
  double sum = 0;
  for (const double value : values) sum += value * value;
  if (sum == 0 || !std::isfinite(sum)) return nullptr;
  const double length = std::sqrt(sum);
  for (float& value : values) value = static_cast<float>(value / length);
  return std::make_shared<const Embedding>(std::move(values));
}

double cosine_distance(const Embedding& a, const Embedding& b) {
  return 1 - std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0F);
}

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
