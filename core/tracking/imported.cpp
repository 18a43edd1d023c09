#include "core/tracking/imported.h"

#include <algorithm>
#include <map>

namespace floortrace {

std::vector<Tracklet> imported_tracklets(CameraId camera, const std::vector<Detection>& boxes,
                                         const std::vector<Tracklet>& ours) {
  std::map<int, Tracklet> by_track;
  for (const Detection& box : boxes)
    by_track.try_emplace(box.track, Tracklet{.camera = camera})
        .first->second.detections.push_back(box);

  std::map<std::pair<int, int>, double> margins;  // By track and frame.
  const auto doubt_step = [&](int track, int from_frame, double margin) {
    const std::vector<Detection>& own = by_track.at(track).detections;
    const auto to = std::ranges::lower_bound(own, from_frame, {}, &Detection::frame);
    if (to == own.begin() || to == own.end()) return;
    double& least = margins.try_emplace({track, to->frame}, margin).first->second;
    least = std::min(least, margin);
  };
  for (const Tracklet& tracklet : ours) {
    for (const DoubtfulStep& doubt : tracklet.doubts)
      doubt_step(tracklet.nearest(doubt.frame).track, doubt.frame, doubt.margin);
    for (std::size_t i = 1; i < tracklet.detections.size(); ++i) {
      const Detection& before = tracklet.detections[i - 1];
      const Detection& after = tracklet.detections[i];
      if (before.track == after.track) continue;
      doubt_step(before.track, before.frame + 1, 0);
      doubt_step(after.track, after.frame, 0);
    }
  }
  for (const auto& [step, margin] : margins)
    by_track.at(step.first).doubts.push_back({step.second, margin});

  std::vector<Tracklet> tracklets;
  tracklets.reserve(by_track.size());
  for (auto& entry : by_track) tracklets.push_back(std::move(entry.second));
  std::ranges::stable_sort(tracklets, {}, &Tracklet::first_frame);
  return tracklets;
}

}  // namespace floortrace
