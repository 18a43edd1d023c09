#include "core/pipeline/sightings.h"

#include "core/observation/observe.h"
#include "core/pipeline/recipe.h"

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
    std::vector<Observations> observations =
        observe(scene, models, options, environment.hardware(), opened.cache(), monitor);
    for (std::size_t i = 0; i < observations.size(); ++i)
      found[scene.cameras[i].id] = std::move(observations[i].detections);
  } catch (const FileError& error) {
    monitor.warn(worded("people who were not tracked may not be blurred: {}", error.what()));
  }
  return found;
}

}  // namespace floortrace
