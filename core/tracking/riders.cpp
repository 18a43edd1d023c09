#include "core/tracking/riders.h"

#include <algorithm>
#include <set>

namespace floortrace {
namespace {

constexpr std::size_t kMostScrapBoxes = 2;
// In heights a second, as are all speeds here.
constexpr double kRidingSpeed = 4;

bool is_scrap(const Tracklet& tracklet) {
  return tracklet.detections.size() <= kMostScrapBoxes;
}

// Scraps of several walkers can be strung together too, but not in even steps.
bool is_fast_and_steady(const Tracklet& tracklet, const FrameClock& clock,
                        const CameraMotion& motion) {
  constexpr std::size_t kLeastBoxes = 4;
  constexpr double kBriskWalk = 1.3;
  constexpr double kMostUnsteadiness = 0.35;  // Of the speed, from step to step.
  const std::vector<Detection>& boxes = tracklet.detections;
  if (boxes.size() < kLeastBoxes) return false;
  double speeds = 0;
  double changes = 0;
  Pixel before;
  for (std::size_t i = 1; i < boxes.size(); ++i) {
    const Pixel from =
        motion_between(motion, boxes[i - 1].frame, boxes[i].frame)(boxes[i - 1].box.centre());
    const Pixel to = boxes[i].box.centre();
    const double unit =
        boxes[i].box.height * (clock.time_of(boxes[i].frame) - clock.time_of(boxes[i - 1].frame));
    const Pixel velocity{(to.x - from.x) / unit, (to.y - from.y) / unit};
    speeds += std::hypot(velocity.x, velocity.y);
    if (i > 1) changes += distance(velocity, before);
    before = velocity;
  }
  const auto steps = static_cast<double>(boxes.size() - 1);
  return speeds > kBriskWalk * steps && changes / (steps - 1) < kMostUnsteadiness * speeds / steps;
}

}  // namespace

void follow_riders(std::vector<Tracklet>& tracklets, const Camera& camera,
                   const CameraMotion& motion, const AppearanceModel& appearance,
                   TrackerOptions options, const Monitor& monitor) {
  std::vector<Detection> scraps;
  for (const Tracklet& tracklet : tracklets) {
    if (is_scrap(tracklet)) std::ranges::copy(tracklet.detections, std::back_inserter(scraps));
  }
  std::ranges::stable_sort(scraps, {}, &Detection::frame);
  options.motion.usual_speed = kRidingSpeed;
  // The wider expectation makes every first step less likely, by about this much.
  constexpr double kWiderOdds = 3;
  options.step_prior += kWiderOdds;
  std::vector<Tracklet> riders = find_tracklets(
      camera, scraps, {}, kalman_cues(camera.clock, motion, appearance, options.motion), appearance,
      options, monitor);
  std::erase_if(riders, [&](const Tracklet& each) {
    return !is_fast_and_steady(each, camera.clock, motion);
  });
  if (riders.empty()) return;

  const auto key_of = [](const Detection& each) {
    return std::tuple(each.frame, each.box.left, each.box.top);
  };
  std::set<std::tuple<int, double, double>> taken;
  for (const Tracklet& rider : riders)
    std::ranges::transform(rider.detections, std::inserter(taken, taken.end()), key_of);
  for (Tracklet& tracklet : tracklets) {
    if (!is_scrap(tracklet)) continue;
    const auto is_taken = [&](const Detection& each) { return taken.contains(key_of(each)); };
    if (std::erase_if(tracklet.detections.edit(), is_taken) > 0) tracklet.doubts = {};
  }
  std::erase_if(tracklets, [](const Tracklet& each) { return each.detections.empty(); });
  std::ranges::move(riders, std::back_inserter(tracklets));
  std::ranges::stable_sort(tracklets, {}, &Tracklet::first_frame);
}

}  // namespace floortrace
