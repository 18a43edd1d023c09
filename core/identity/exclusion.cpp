#include "core/identity/exclusion.h"

#include <algorithm>

namespace floortrace {

namespace {

// The boxes of `a` within the range of frames of `b`.
std::span<const Detection> boxes_during(const Tracklet& a, const Tracklet& b) {
  if (a.camera != b.camera || a.detections.empty() || b.detections.empty()) return {};
  return within(a.detections, b.first_frame(), b.last_frame());
}

bool is_beside(const Detection& box, const Tracklet& other) {
  const Detection& nearest = other.nearest(box.frame);
  return nearest.frame == box.frame && overlap(box.box, nearest.box) < kSameThingOverlap;
}

}  // namespace

std::optional<Anchor> shown_together(const Tracklet& a, const Tracklet& b) {
  for (const Detection& box : boxes_during(a, b)) {
    if (is_beside(box, b)) return a.anchor(box);
  }
  return std::nullopt;
}

std::vector<Detection> doubled_boxes(const Tracklet& a, const Tracklet& b) {
  std::vector<Detection> boxes;
  for (const Detection& box : boxes_during(a, b)) {
    if (is_beside(box, b)) boxes.push_back(box);
  }
  return boxes;
}

bool Separation::is_two_places() const {
  constexpr double kLeastSeconds = 0.5;
  constexpr double kLeastMetres = 2;
  constexpr double kLeastDeviations = 2.5;
  return seconds > kLeastSeconds && metres > kLeastMetres && deviations > kLeastDeviations;
}

std::optional<Separation> separation_of(const Segment& a, const Segment& b) {
  constexpr double kSameMomentS = 0.15;
  constexpr double kLongestGapS = 1;
  if (a.camera() == b.camera()) return std::nullopt;
  Separation sum{.seconds = std::min(a.end_s, b.end_s) - std::max(a.start_s, b.start_s)};
  double count = 0;
  for (auto fix = std::ranges::lower_bound(a.fixes, b.start_s, {}, &Fix::time_s);
       fix != a.fixes.end() && fix->time_s <= b.end_s; ++fix) {
    const std::optional<Fix> other = fix_at(b.fixes, fix->time_s, kSameMomentS, kLongestGapS);
    if (!other) continue;
    sum.metres += distance(fix->point, other->point);
    sum.deviations += std::sqrt(
        squared_mahalanobis(fix->point, other->point, fix->covariance + other->covariance));
    ++count;
  }
  if (count == 0) return std::nullopt;
  return Separation{sum.seconds, sum.metres / count, sum.deviations / count};
}

bool may_be_one(const Segment& a, const Segment& b) {
  if (shown_together(a.tracklet, b.tracklet)) return false;
  const std::optional<Separation> separation = separation_of(a, b);
  return !separation || !separation->is_two_places();
}

}  // namespace floortrace
