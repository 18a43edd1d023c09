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

std::vector<Detection> without_doubles(std::vector<Detection> found, double max_overlap) {
  std::ranges::stable_sort(found, std::greater(), &Detection::score);
  std::vector<Detection> kept;
  for (const Detection& next : found) {
    const auto doubles = [&](const Detection& other) {
      return overlap(other.box, next.box) > max_overlap;
    };
    if (std::ranges::none_of(kept, doubles)) kept.push_back(next);
  }
  return kept;
}

std::vector<std::uint64_t> assumed_among(const std::vector<Detection>& detections) {
  std::vector<std::uint64_t> indices;
  for (std::size_t i = 0; i < detections.size(); ++i) {
    if (detections[i].is_assumed) indices.push_back(i);
  }
  return indices;
}

void mark_as_assumed(std::vector<Detection>& detections,
                     const std::vector<std::uint64_t>& indices) {
  for (const std::uint64_t index : indices) {
    if (index < detections.size()) detections[index].is_assumed = true;
  }
}

bool could_be_people(const Box& figure, PictureSize picture) {
  constexpr double kLeastShareOfShortSide = 0.08;
  return figure.height >= kLeastShareOfShortSide * std::min(picture.width, picture.height);
}

bool SearchedFrame::covers(const Box& box) const {
  constexpr double kWholly = 0.999;
  return std::ranges::any_of(
      areas, [&](const Box& area) { return shared_area(area, box) > kWholly * box.area(); });
}

Affine motion_between(const CameraMotion& motion, int from_frame, int to_frame) {
  Affine total;
  if (motion.empty()) return total;
  const auto [first, last] = std::minmax(from_frame, to_frame);
  for (int frame = first + 1; frame <= last; ++frame) total = motion[frame] * total;
  return from_frame <= to_frame ? total : total.inverse();
}

}  // namespace floortrace
