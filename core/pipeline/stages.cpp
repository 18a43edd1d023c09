#include "core/pipeline/stages.h"

#include <algorithm>
#include <map>

#include "core/projection/floor_fit.h"
#include "core/review/numbers.h"

namespace floortrace {
namespace {

using Fits = std::map<CameraId, FloorFit>;

Fits fits_of(const Scene& scene) {
  Fits fits;
  for (const Camera& camera : scene.cameras) {
    try {
      if (camera.is_calibrated()) fits.try_emplace(camera.id, camera.calibration, camera.size);
    } catch (const CalibrationError&) {
      continue;  // Its pairs are being edited; until they fit, it is off the floor.
    }
  }
  return fits;
}

Person raw_person(const std::vector<TrackletId>& group, const Result& result, const Scene& scene,
                  const Fits& fits) {
  Person person{.tracklets = group};
  std::map<CameraId, std::vector<TrackBox>> boxes;
  std::map<int, std::vector<FloorPoint>> feet;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    const FrameClock& clock = scene.camera(tracklet.camera).clock;
    const auto fit = fits.find(tracklet.camera);
    for (const Detection& detection : tracklet.detections) {
      boxes[tracklet.camera].push_back({detection.frame, detection.box, detection.score});
      const auto point =
          fit == fits.end() ? std::nullopt : fit->second.floor_from_image(detection.box.foot());
      if (point) feet[result.clock.tick_at(clock.time_of(detection.frame))].push_back(*point);
    }
  }
  for (auto& [camera, track] : boxes) {
    std::ranges::sort(track, {}, &TrackBox::frame);
    person.tracks.push_back({camera, std::move(track)});
  }
  for (const auto& [tick, points] : feet) {
    FloorPoint mean;
    const auto count = static_cast<double>(points.size());
    for (const FloorPoint point : points)
      mean = {mean.x + point.x / count, mean.y + point.y / count};
    person.path.push_back({tick, mean});
  }
  return person;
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
  Result result{finished.clock, finished.tracklets,   finished.cuts,
                finished.links, finished.passed_over, {},
                finished.gate};
  const auto is_later = [stage](const Link& link) {
    const bool is_join = link.kind == LinkKind::reconnection && !link.evidence.transit;
    return stage < (is_join ? Stage::reconnect : Stage::link);
  };
  std::erase_if(result.links, is_later);
  std::erase_if(result.passed_over, is_later);
  std::vector<Link> bonds = result.links;
  if (stage < Stage::cleave) {
    for (const Cut& cut : result.cuts) bonds.push_back({.from = cut.before, .to = cut.after});
    result.cuts.clear();
  }

  std::vector<std::vector<TrackletId>> groups = linked_groups(result.tracklets.size(), bonds);
  sort_by_appearance(groups, result, scene);
  const Fits fits = fits_of(scene);
  for (const std::vector<TrackletId>& group : groups) {
    monitor.throw_if_stopped();
    result.people.push_back(raw_person(group, result, scene, fits));
    result.people.back().id = PersonId{static_cast<int>(result.people.size())};
  }
  return result;
}

}  // namespace floortrace
