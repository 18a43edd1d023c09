#include "core/repair/picture_walk.h"

#include <algorithm>
#include <utility>

namespace floortrace {
namespace {

constexpr double kTailS = 1.5;
constexpr double kHeadS = 0.7;
// The boxes next to a break are the worst: that is why it broke. In heights.
constexpr double kBreakNoise = 0.06;
// If the first box alone gives lower log odds, the later boxes cannot save the join.
constexpr double kHopeless = -6;

// Whoever ends at the picture's edge and stays away this long has left. Whether they have come
// back is not for motion to say.
constexpr double kGoneS = 1;
constexpr double kReturnPenalty = 6;

}  // namespace

void PictureWalk::predict(BoxFilter& filter, int from_frame, int to_frame) const {
  filter.predict(time_of(to_frame) - time_of(from_frame),
                 motion_between(motion_, from_frame, to_frame));
}

// Takes a filter that has seen the first of `boxes` through the rest; returns their log density.
double PictureWalk::follow(BoxFilter& filter, const std::vector<const Detection*>& boxes) const {
  double total = 0;
  for (std::size_t i = 1; i < boxes.size(); ++i) {
    predict(filter, boxes[i - 1]->frame, boxes[i]->frame);
    total += filter.log_density(*boxes[i]);
    filter.update(*boxes[i]);
  }
  return total;
}

std::vector<const Detection*> PictureWalk::boxes_between(
    const std::vector<const Tracklet*>& tracklets, double from_s, double to_s) const {
  std::vector<const Detection*> boxes;
  const auto time = [this](const Detection& detection) { return time_of(detection.frame); };
  for (const Tracklet* tracklet : tracklets) {
    for (auto each = std::ranges::lower_bound(tracklet->detections, from_s, {}, time);
         each != tracklet->detections.end() && time(*each) <= to_s; ++each) {
      if (boxes.empty() || each->frame > boxes.back()->frame) boxes.push_back(&*each);
    }
  }
  return boxes;
}

PictureWalk::Tail PictureWalk::tail_of(const std::vector<const Tracklet*>& tracklets) const {
  const int frame = tracklets.back()->last_frame();
  const std::vector<const Detection*> boxes =
      boxes_between(tracklets, time_of(frame) - kTailS, time_of(frame));
  BoxFilter filter(*boxes.front(), box_motion_);
  follow(filter, boxes);
  const bool ends_at_edge = is_at_edge(filter.box(), camera_.size);
  filter.loosen(kBreakNoise);
  return {filter, frame, time_of(frame), ends_at_edge};
}

PictureWalk::Head PictureWalk::head_of(const std::vector<const Tracklet*>& tracklets) const {
  const double start_s = time_of(tracklets.front()->first_frame());
  Head head{boxes_between(tracklets, start_s, start_s + kHeadS)};
  BoxFilter newcomer(*head.boxes.front(), box_motion_);
  head.log_density = follow(newcomer, head.boxes);
  return head;
}

std::optional<Evidence> PictureWalk::weigh(Tail& tail, const Head& head) const {
  const Detection& first = *head.boxes.front();
  const double gap_s = time_of(first.frame) - tail.end_s;
  predict(tail.filter, std::exchange(tail.frame, first.frame), first.frame);
  double log_odds = options_.prior - gap_s / options_.patience_s + tail.filter.log_density(first);
  if (gap_s > kGoneS && tail.ends_at_edge && is_at_edge(first.box, camera_.size))
    log_odds -= kReturnPenalty;
  if (log_odds < kHopeless) return std::nullopt;

  // Whether the boxes that follow are better explained with the earlier walk than without.
  BoxFilter continued = tail.filter;
  continued.update(first);
  log_odds += follow(continued, head.boxes) - head.log_density;
  return Evidence{
      log_odds, gap_s,
      kStatureM * distance(tail.filter.box().centre(), first.box.centre()) / first.box.height};
}

}  // namespace floortrace
