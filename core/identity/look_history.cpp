#include "core/identity/look_history.h"

#include <algorithm>

#include "core/identity/looks.h"

namespace floortrace {

LookHistory::LookHistory(const Person& person, const Result& result, const Scene& scene,
                         const LookModel& model) {
  std::vector<std::pair<double, LookSum>> looks;
  LookSum after;
  for (const TrackletId id : person.tracklets) {
    const Tracklet& tracklet = result.tracklet(id);
    for (const Glimpse& glimpse : tracklet.glimpses) {
      looks.emplace_back(scene.camera(tracklet.camera).clock.time_of(glimpse.frame),
                         look_of(model, tracklet.camera, glimpse));
      after.add(looks.back().second);
    }
  }
  std::ranges::stable_sort(looks, {}, &std::pair<double, LookSum>::first);
  LookSum before;
  odds_.push_back(0);
  for (const auto& [time_s, look] : looks) {
    before.add(look);
    after.add(look, -1);
    times_s_.push_back(time_s);
    odds_.push_back(look_odds(model, before, after, person.tracks.size() == 1));
  }
}

double LookHistory::odds_across(double time_s) const {
  return odds_[std::ranges::lower_bound(times_s_, time_s) - times_s_.begin()];
}

}  // namespace floortrace
