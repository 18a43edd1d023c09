#include "core/identity/routes.h"

#include <algorithm>
#include <map>

#include "core/identity/portals.h"

namespace floortrace {
namespace {

constexpr double kLongestHiddenS = 5;

}  // namespace

std::vector<UsedRoute> routes_of(const Result& result, const Scene& scene) {
  const std::vector<Segment> segments = segments_of(result.tracklets, scene);
  std::vector<Gap> gaps;
  std::vector<Threshold> thresholds;
  for (const Person& person : result.people) {
    Members own;
    for (const TrackletId id : person.tracklets) own.push_back(&segments[number_of(id)]);
    std::ranges::sort(own, starts_before);
    for (const Gap& gap : gaps_among(own)) {
      if (gap.before->camera() == gap.after->camera() && gap.seconds() <= kLongestHiddenS) continue;
      gaps.push_back(gap);
      thresholds.insert(thresholds.end(), {exit_of(*gap.before), entry_of(*gap.after)});
    }
  }
  const std::vector<Portal> portals = find_portals(thresholds, scene);
  std::map<std::pair<int, int>, std::vector<double>> transits_s;
  for (const Gap& gap : gaps) {
    transits_s[{nearest_portal(portals, exit_of(*gap.before)),
                nearest_portal(portals, entry_of(*gap.after))}]
        .push_back(gap.seconds());
  }
  std::vector<UsedRoute> routes;
  for (auto& [ends, seconds] : transits_s) {
    std::ranges::sort(seconds);
    routes.push_back({portals[ends.first], portals[ends.second], std::move(seconds)});
  }
  std::ranges::stable_sort(routes, std::greater(),
                           [](const UsedRoute& each) { return each.transits_s.size(); });
  return routes;
}

std::vector<CameraRoute> camera_routes_of(const Result& result, const Scene& scene) {
  std::map<std::pair<CameraId, CameraId>, CameraRoute> by_cameras;
  for (const Person& person : result.people) {
    std::vector<std::tuple<double, double, CameraId>> spans;
    for (const TrackletId id : person.tracklets) {
      const auto [start_s, end_s] = scene.span_of(result.tracklet(id));
      spans.emplace_back(start_s, end_s, result.tracklet(id).camera);
    }
    std::ranges::sort(spans);
    double left_s = std::get<1>(spans.front());
    CameraId left = std::get<2>(spans.front());
    for (const auto& [start_s, end_s, camera] : spans) {
      if (end_s <= left_s) continue;
      if (camera != left || start_s - left_s > kLongestHiddenS) {
        CameraRoute& route =
            by_cameras.try_emplace({left, camera}, CameraRoute{left, camera}).first->second;
        route.transits_s.push_back(std::max(0.0, start_s - left_s));
        if (route.people.empty() || route.people.back() != person.id)
          route.people.push_back(person.id);
      }
      left_s = end_s;
      left = camera;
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
