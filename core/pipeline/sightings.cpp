#include "core/pipeline/sightings.h"

#include "core/detection/workload.h"
#include "core/pipeline/method.h"
#include "core/projection/upright.h"

namespace floortrace {
namespace {

// Where nothing has moved, nobody was looked for, and whoever was there still is.
std::vector<Detection> with_still_people(const Observations& seen, PictureSize picture) {
  std::vector<Detection> all;
  std::vector<Detection> present;
  for (const SearchedFrame& search : seen.searches) {
    if (search.view_step) {
      for (Detection& each : present) each.box = (*search.view_step)(each.box);
    }
    std::erase_if(present, [&](const Detection& each) {
      const Box in_view = clipped(each.box, picture);
      return in_view.area() <= 0 || search.covers(in_view);
    });
    for (Detection& each : present) each.frame = search.frame;
    std::ranges::copy(within(seen.detections, search.frame, search.frame),
                      std::back_inserter(present));
    std::ranges::copy(present, std::back_inserter(all));
  }
  return all;
}

}  // namespace

std::map<CameraId, std::vector<Detection>> all_detections(Scene scene,
                                                          const std::filesystem::path& project,
                                                          const TimeSpan& span,
                                                          const Environment& environment,
                                                          const Monitor& monitor) {
  std::map<CameraId, std::vector<Detection>> found;
  std::erase_if(scene.cameras, [](const Camera& camera) { return !camera.footage; });
  for (Camera& camera : scene.cameras) {
    camera.masks.clear();
    // Another tracker's boxes leave out whoever it did not follow.
    camera.tracks = nullptr;
  }
  if (scene.cameras.empty()) return found;
  Project opened(project, Project::Access::read);
  ObserveOptions options = observe_options_of(opened);
  options.detect.always = true;
  options.embed.enabled = false;
  Models models;
  try {
    models = find_models(scene, options, environment, opened.result_inputs_key());
  } catch (const FileError& error) {
    throw FileError(
        project,
        worded("cannot be blurred without the detector, which finds people who stand still: {}",
               error.what()));
  }
  // Whoever keeps still may last have been looked for when the stretch began.
  options.span = span;
  for (const Camera& camera : scene.cameras)
    options.span.from_s = std::min(
        options.span.from_s,
        span.from_s - Workload(camera, models, options).stretch_frames / camera.clock.rate_hz);
  // What there is to warn of is the run's to say.
  const Monitor quiet{.on_progress = monitor.on_progress, .should_stop = monitor.should_stop};
  // As in a run, since the detector misses people who lie sideways in the picture.
  const Scene turned_scene = upright(scene);
  std::vector<Observations> observations =
      observe(turned_scene, models, options, environment.hardware(), opened.cache(), quiet);
  for (std::size_t i = 0; i < observations.size(); ++i) {
    const Camera& camera = scene.cameras[i];
    const PictureTurn as_filmed = PictureTurn(camera.size, turns_to_upright(camera)).inverse();
    found[camera.id] = with_still_people(observations[i], turned_scene.cameras[i].size);
    for (Detection& each : found[camera.id]) each.box = as_filmed(each.box);
  }
  return found;
}

std::vector<Box> boxes_on_anybody(const Camera& camera, int frame, const Result& result,
                                  const std::vector<Detection>& detected) {
  const int linger = static_cast<int>(std::ceil(kLingerS * camera.clock.rate_hz));
  std::vector<Box> boxes;
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera == camera.id && frame >= tracklet.first_frame() - linger &&
        frame <= tracklet.last_frame() + linger)
      boxes.push_back(box_between(tracklet.detections, frame));
  }
  for (const Person& person : result.people) {
    const CameraTrack* track = person.track_in(camera.id);
    if (const TrackBox* now = track == nullptr ? nullptr : track->box_at(frame))
      boxes.push_back(now->box);
  }
  const auto add_others = [&](const std::vector<Detection>& detections) {
    for (const Detection& each : within(detections, frame - linger, frame + linger)) {
      // Most are of somebody who has a box already, a moment earlier or later.
      constexpr double kSameOverlap = 0.7;
      if (std::ranges::none_of(
              boxes, [&](const Box& box) { return overlap(box, each.box) > kSameOverlap; }))
        boxes.push_back(each.box);
    }
  };
  add_others(detected);
  if (camera.given->detections) add_others(*camera.given->detections);
  if (camera.tracks) add_others(camera.tracks->boxes);
  for (Box& box : boxes) box = with_margin(box);
  return boxes;
}

}  // namespace floortrace
