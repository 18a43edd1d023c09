#include "core/perception/crop_picker.h"

#include <algorithm>
#include <cmath>

#include "core/base/assignment.h"

namespace floortrace {
namespace {

constexpr double kTrailLifeS = 0.6;
constexpr double kSameBoxOverlap = 0.2;
constexpr double kClearShare = 0.15;
constexpr double kUsableShare = 0.3;
constexpr double kSmallestCropPx = 20;
constexpr double kBackingOff = 1.5;
constexpr double kMostBackingOff = 4;

// The factor on the interval between embeddings. In a crowd each crop costs as much and tells less,
// since neighbours get into it.
double interval_factor_for(const std::vector<int>& trail_of) {
  constexpr double kUsualInView = 2.5;
  const auto in_view = std::ranges::count_if(trail_of, [](int trail) { return trail >= 0; });
  return std::clamp(static_cast<double>(in_view) / kUsualInView, 0.67, 2.0);
}

}  // namespace

// The trail of each detection; -1 for those too weak to have one.
std::vector<int> CropPicker::follow(std::span<const Detection> detections, double time_s) {
  std::erase_if(trails_, [&](const Trail& trail) { return time_s - trail.seen_s > kTrailLifeS; });
  std::vector<Offer> offers;
  for (int d = 0; d < std::ssize(detections); ++d) {
    if (detections[d].score < options_.min_score) continue;
    for (int t = 0; t < std::ssize(trails_); ++t) {
      const double gain = overlap(trails_[t].box, detections[d].box) - kSameBoxOverlap;
      if (gain > 0) offers.push_back({d, t, gain});
    }
  }
  std::vector<int> trail_of(detections.size(), -1);
  for (const int taken : best_assignment(offers))
    trail_of[offers[taken].row] = offers[taken].column;
  for (int d = 0; d < std::ssize(detections); ++d) {
    if (detections[d].score < options_.min_score) continue;
    if (trail_of[d] < 0) {
      trail_of[d] = static_cast<int>(trails_.size());
      trails_.push_back({.due_s = time_s});
    }
    trails_[trail_of[d]].box = detections[d].box;
    trails_[trail_of[d]].seen_s = time_s;
  }
  return trail_of;
}

double CropPicker::hidden_share(std::span<const Detection> detections, const Detection& subject,
                                bool by_nearer_only) const {
  double most = 0;
  for (const Detection& other : detections) {
    if (&other == &subject || other.score < options_.min_score) continue;
    if (by_nearer_only && other.box.bottom() < subject.box.bottom()) continue;
    most = std::max(most, shared_area(subject.box, other.box) / subject.box.area());
  }
  return most;
}

std::vector<int> CropPicker::pick(std::span<const Detection> detections, double time_s) {
  const std::vector<int> trail_of = follow(detections, time_s);
  const double interval_s = options_.interval_s * interval_factor_for(trail_of);
  std::vector<int> picked;
  for (int d = 0; d < std::ssize(detections); ++d) {
    if (trail_of[d] < 0) continue;
    Trail& trail = trails_[trail_of[d]];
    const Detection& detection = detections[d];
    const CutSides cut = cut_sides(detection.box, picture_);
    if (cut.left || cut.right || clipped(detection.box, picture_).height < kSmallestCropPx)
      continue;

    const bool is_clear = hidden_share(detections, detection, false) < kClearShare;
    // Whoever comes out of a crossing may be the other one.
    if (!is_clear) {
      trail.due_s = std::min(trail.due_s, trail.embedded_s + interval_s / 2);
      trail.clear_looks = 0;
    }
    // In a crowd a clear view may never come.
    const bool will_do = time_s >= trail.due_s + interval_s / 3 &&
                         hidden_share(detections, detection, true) < kUsableShare;
    if (time_s >= trail.due_s && (is_clear || will_do)) {
      picked.push_back(d);
      trail.embedded_s = time_s;
      // While nobody comes near there is no doubt who it is, and each further look adds less.
      trail.due_s = time_s + interval_s * std::min(kMostBackingOff,
                                                   std::pow(kBackingOff, trail.clear_looks++));
    }
  }
  return picked;
}

}  // namespace floortrace
