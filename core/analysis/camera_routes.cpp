#include "core/analysis/camera_routes.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace floortrace {

std::vector<TimeInView> times_in_view(const Person& person, const Scene& scene,
                                      const SceneClock& ticks) {
  const double absence_s = std::max(3.0, 2 / ticks.rate_hz);
  std::vector<TimeInView> stays;
  for (const CameraTrack& track : person.tracks) {
    const FrameClock& clock = scene.camera(track.camera).clock;
    double seen_s = -HUGE_VAL;
    for (const TrackBox& box : track.boxes) {
      const double now_s = clock.time_of(box.frame);
      if (now_s - seen_s > absence_s) stays.push_back({now_s, track.camera});
      stays.back().to_s = seen_s = now_s;
    }
  }
  std::ranges::stable_sort(stays, {}, &TimeInView::from_s);
  return stays;
}

std::vector<CameraRoute> camera_routes_of(const std::vector<Person>& people, const Scene& scene,
                                          const SceneClock& clock) {
  std::map<std::pair<CameraId, CameraId>, CameraRoute> by_cameras;
  for (const Person& person : people) {
    const std::vector<TimeInView> stays = times_in_view(person, scene, clock);
    for (std::size_t i = 1; i < stays.size(); ++i) {
      const TimeInView& before = stays[i - 1];
      const TimeInView& after = stays[i];
      // Whoever appears in two overlapping views at once has gone from neither to the other.
      if (after.from_s == before.from_s) continue;
      CameraRoute& route = by_cameras[{before.camera, after.camera}];
      route.from = before.camera;
      route.to = after.camera;
      route.transits_s.push_back(std::max(0.0, after.from_s - before.to_s));
      if (route.people.empty() || route.people.back() != person.id)
        route.people.push_back(person.id);
    }
  }
  std::vector<CameraRoute> routes;
  for (auto& each : by_cameras) {
    std::ranges::sort(each.second.transits_s);
    routes.push_back(std::move(each.second));
  }
  return routes;
}

}  // namespace floortrace
