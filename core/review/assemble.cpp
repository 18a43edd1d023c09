#include "core/review/assemble.h"

#include <algorithm>

#include "core/linking/floor_path.h"

namespace floortrace {
namespace {

// Between two drawn boxes this close, the user's word replaces the detector's.
constexpr double kOverruledS = 3;

std::vector<Detection> detections_in(const Camera& camera, const std::vector<TrackletId>& group,
                                     const Result& result) {
  std::vector<Detection> all;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    if (tracklet.camera == camera.id)
      std::ranges::copy(tracklet.detections, std::back_inserter(all));
  }
  std::ranges::stable_sort(all, {}, [](const Detection& each) {
    return std::tuple(each.frame, !each.is_drawn, -each.score);
  });

  std::vector<Detection> kept;
  std::optional<std::size_t> last_drawn;
  for (const Detection& detection : all) {
    if (!kept.empty() && kept.back().frame == detection.frame) continue;
    if (detection.is_drawn) {
      if (last_drawn &&
          camera.clock.time_of(detection.frame) - camera.clock.time_of(kept[*last_drawn].frame) <=
              kOverruledS)
        kept.resize(*last_drawn + 1);
      last_drawn = kept.size();
    }
    kept.push_back(detection);
  }
  return kept;
}

void add_fixes(const Tracklet& tracklet, const std::vector<Detection>& kept,
               const FrameClock& clock, Fixes& fixes) {
  for (const Footing& foot : tracklet.feet) {
    if (std::ranges::binary_search(kept, foot.frame, {}, &Detection::frame))
      fixes.push_back({clock.time_of(foot.frame), foot.estimate.point, foot.estimate.covariance});
  }
}

}  // namespace

bool is_believable(const std::vector<TrackletId>& group, const Result& result, const Scene& scene,
                   const Assembly& assembly) {
  std::size_t boxes = 0;
  double seen_s = 0;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    boxes += tracklet.detections.size();
    seen_s += static_cast<double>(tracklet.detections.size()) /
              scene.camera(tracklet.camera).clock.rate_hz;
  }
  return assembly.min_seen_s == 0 || (boxes > 1 && seen_s >= assembly.min_seen_s);
}

Person assemble_person(const std::vector<TrackletId>& group, const Result& result,
                       const Scene& scene, const Assembly& assembly) {
  Person person{.tracklets = group};
  Fixes fixes;
  std::vector<int> drawn_ticks;
  for (const Camera& camera : scene.cameras) {
    const std::vector<Detection> kept = detections_in(camera, group, result);
    if (kept.empty()) continue;
    person.tracks.push_back(fill_and_smooth(kept, camera, result.motion_of(camera.id),
                                            assembly.fill, assembly.gap_curve));
    for (const TrackletId id : group) {
      if (result.tracklet(id).camera == camera.id)
        add_fixes(result.tracklet(id), kept, camera.clock, fixes);
    }
    for (const Detection& detection : kept) {
      if (detection.is_drawn)
        drawn_ticks.push_back(result.clock.tick_at(camera.clock.time_of(detection.frame)));
    }
  }

  person.path = fuse_path(std::move(fixes), result.clock, assembly.link);
  for (PathPoint& each : person.path) {
    if (std::ranges::count(drawn_ticks, each.tick) > 0) each.source = Source::corrected;
  }
  if (!scene.area.empty()) {
    std::erase_if(person.path,
                  [&](const PathPoint& each) { return depth_inside(scene.area, each.point) < 0; });
  }
  return person;
}

}  // namespace floortrace
