#include "core/pipeline/sightings.h"

#include "core/observation/observe.h"
#include "core/pipeline/recipe.h"
#include "core/projection/upright.h"

namespace floortrace {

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
    if (camera.given->detections) found[camera.id] = *camera.given->detections;
  }
  if (scene.cameras.empty()) return found;
  try {
    Project opened(project, Project::Access::read);
    ObserveOptions options = observe_options_of(opened);
    options.embed.enabled = false;
    options.span = span;
    const Models models = find_models(scene, options, environment, opened.result_inputs_key());
    // As in a run, since the detector misses people who lie sideways in the picture.
    std::vector<Observations> observations =
        observe(upright(scene), models, options, environment.hardware(), opened.cache(), monitor);
    for (std::size_t i = 0; i < observations.size(); ++i) {
      const Camera& camera = scene.cameras[i];
      const PictureTurn as_filmed = PictureTurn(camera.size, turns_to_upright(camera)).inverse();
      for (Detection& each : observations[i].detections) each.box = as_filmed(each.box);
      found[camera.id] = std::move(observations[i].detections);
    }
  } catch (const FileError& error) {
    monitor.warn(worded("people who were not tracked may not be blurred: {}", error.what()));
  }
  return found;
}

}  // namespace floortrace
