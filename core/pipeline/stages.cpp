#include "core/pipeline/stages.h"

#include <algorithm>

#include "core/review/numbers.h"
#include "core/trajectory/assemble.h"
#include "core/trajectory/floor_path.h"

namespace floortrace {
namespace {

// Only what the tracker itself steps over is filled.
constexpr FillOptions kUnfilled{.max_gap_s = 0.5, .max_floor_gap_s = 0.5, .smooth_s = 0};

// kUnfilled, widened to cover the steps between searched frames.
FillOptions unfilled_on_floor(const Result& result, const Scene& scene) {
  FillOptions options = kUnfilled;
  for (const auto& [camera, stride] : result.strides)
    options.max_gap_s = options.max_floor_gap_s =
        std::max(options.max_gap_s, (stride + 0.5) / scene.camera(camera).clock.rate_hz);
  return options;
}

Person raw_person(const std::vector<TrackletId>& group, const Result& result, const Scene& scene,
                  const FillOptions& on_floor) {
  Person person{.tracklets = group};
  for (const Camera& camera : scene.cameras) {
    const std::vector<Detection> boxes = detections_in(camera, group, result);
    if (boxes.empty()) continue;
    person.tracks.push_back(fill_and_smooth(boxes, camera, result.motion_of(camera.id), kUnfilled,
                                            GapCurve::straight, result.stride_of(camera.id)));
  }
  Fixes fixes;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    for (const FootPosition& foot : tracklet.feet)
      fixes.push_back(fix_of(foot, scene.camera(tracklet.camera).clock));
  }
  person.path = fuse_path(std::move(fixes), result.clock, on_floor, LinkOptions().turn_mps);
  return person;
}

// The frames that were skipped at a cut go to the later piece, so that no box blinks there.
void close_cuts(Result& result, const Scene& scene) {
  const std::vector<int> holders = result.holders();
  for (const Cut& cut : result.cuts) {
    const Tracklet& before = result.tracklet(cut.before);
    const Tracklet& after = result.tracklet(cut.after);
    const int gap = after.first_frame() - before.last_frame();
    if (gap <= 1 || gap > result.stride_of(after.camera)) continue;
    const Box box = blend(before.detections.back().box, after.detections.front().box, 1.0 / gap);
    extend_track(result.people[holders[number_of(cut.after)]],
                 after.anchor(after.detections.front()),
                 {after.camera, before.last_frame() + 1, box}, result, scene);
  }
}

}  // namespace

bool belongs_to(const Result& result, const Scene& scene) {
  return std::ranges::all_of(result.tracklets, [&](const Tracklet& tracklet) {
    const Camera* camera = scene.find(tracklet.camera);
    return camera != nullptr && tracklet.last_frame() < camera->clock.frame_count;
  });
}

Result result_after(Stage stage, const Result& finished, const Scene& scene,
                    const Monitor& monitor) {
  if (stage == Stage::fill) return finished;
  Result result = finished;
  result.people.clear();
  if (stage < Stage::link) {
    result.links = stage < Stage::reconnect ? std::vector<Link>() : finished.joins.get();
    // The solver's alternatives are relative to its own people, and mean nothing at an earlier
    // stage.
    std::erase_if(result.passed_over, [&](const Link& link) {
      return stage < Stage::reconnect || finished.model || link.kind != LinkKind::reconnection;
    });
  }

  std::vector<Link> bonds = result.links;
  if (stage < Stage::cleave) {
    for (const Cut& cut : result.cuts) bonds.push_back({.from = cut.before, .to = cut.after});
    result.cuts.clear();
  }

  std::vector<std::vector<TrackletId>> groups = linked_groups(result.tracklets.size(), bonds);
  sort_by_first_seen(groups, result, scene);
  const FillOptions on_floor = unfilled_on_floor(result, scene);
  for (const std::vector<TrackletId>& group : groups) {
    monitor.throw_if_stopped();
    result.people.push_back(raw_person(group, result, scene, on_floor));
    result.people.back().id = PersonId{static_cast<int>(result.people.size())};
  }
  close_cuts(result, scene);
  return result;
}

}  // namespace floortrace
