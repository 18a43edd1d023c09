#include "core/identity/look_history.h"

#include <algorithm>

#include "core/identity/looks.h"

namespace floortrace {

LookHistory::LookHistory(const Person& person, const Result& result, const Scene& scene,
                         const LookModel& model)
    : model_(&model), is_in_one_camera_(person.tracks.size() == 1) {
  std::vector<std::pair<double, LookSum>> looks;
  LookSum after;
  for (const TrackletId id : person.tracklets) {
    const Tracklet& tracklet = result.tracklet(id);
    for (const LookSample& look_sample : tracklet.look_samples) {
      looks.emplace_back(scene.camera(tracklet.camera).clock.time_of(look_sample.frame),
                         look_of(model, tracklet.camera, look_sample));
      after.add(looks.back().second);
    }
  }
  std::ranges::stable_sort(looks, {}, &std::pair<double, LookSum>::first);
  all_ = after;
  LookSum before;
  odds_.push_back(0);
  for (const auto& [time_s, look] : looks) {
    before.add(look);
    after.add(look, -1);
    times_s_.push_back(time_s);
    odds_.push_back(look_odds(model, before, after, is_in_one_camera_));
  }
}

double LookHistory::odds_across(double time_s) const {
  return odds_[std::ranges::lower_bound(times_s_, time_s) - times_s_.begin()];
}

double LookHistory::odds_of(const Tracklet& tracklet, int first_frame, int last_frame) const {
  LookSum part;
  for (const LookSample& look_sample : within(tracklet.look_samples, first_frame, last_frame))
    part.add(look_of(*model_, tracklet.camera, look_sample));
  LookSum rest = all_;
  rest.add(part, -1);
  return look_odds(*model_, part, rest, is_in_one_camera_);
}

}  // namespace floortrace
