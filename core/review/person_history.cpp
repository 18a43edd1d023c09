#include "core/review/person_history.h"

#include <algorithm>
#include <cmath>

#include "core/identity/steps.h"
#include "core/review/stretches.h"

namespace floortrace {

PersonHistory::PersonHistory(const Person& person, const Result& result, const Scene& scene)
    : person_(&person), result_(&result), scene_(&scene) {
  for (const TrackletId id : person.tracklets) {
    const Tracklet& tracklet = result.tracklet(id);
    const Spot first{id, tracklet.first_frame()};
    const Spot last{id, tracklet.last_frame()};
    if (id == person.tracklets.front() || time_of(first) < start_s()) first_ = first;
    if (id == person.tracklets.front() || time_of(last) > end_s()) last_ = last;
  }
}

double PersonHistory::time_of(Spot spot) const {
  return floortrace::time_of(spot, *result_, *scene_);
}

double PersonHistory::seconds(Side side, double time_s) const {
  double total = 0;
  for (const CameraTrack& track : person_->tracks) {
    const FrameClock& clock = scene_->camera(track.camera).clock;
    const auto at = std::ranges::lower_bound(
        track.boxes, time_s, {}, [&](const TrackBox& box) { return clock.time_of(box.frame); });
    total += static_cast<double>(side == Side::before ? at - track.boxes.begin()
                                                      : track.boxes.end() - at) /
             clock.rate_hz;
  }
  return total;
}

Spot PersonHistory::clear_spot(Spot spot, Side side, bool in_any_camera,
                               const BoxIndex& index) const {
  constexpr double kSettledS = 1;
  constexpr double kFadingS = 4;
  const double time_s = time_of(spot);
  Spot best{spot.tracklet, result_->tracklet(spot.tracklet).nearest(spot.frame).frame};
  double best_worth = 0;
  for (const TrackletId id : person_->tracklets) {
    const Tracklet& tracklet = result_->tracklet(id);
    if (!in_any_camera && tracklet.camera != result_->tracklet(spot.tracklet).camera) continue;
    const FrameClock& clock = scene_->camera(tracklet.camera).clock;
    const double from_s = side == Side::before ? time_s - kReachS : time_s;
    for (const Detection& box : within(tracklet.detections, clock.nearest_frame(from_s),
                                       clock.nearest_frame(from_s + kReachS))) {
      const double away_s = std::abs(clock.time_of(box.frame) - time_s);
      const double worth = clarity_of(tracklet, box, index) *
                           (0.5 + 0.5 * std::min(1.0, away_s / kSettledS)) *
                           std::exp(-away_s / kFadingS);
      if (worth > best_worth) std::tie(best_worth, best) = std::pair(worth, Spot{id, box.frame});
    }
  }
  return best;
}

}  // namespace floortrace
