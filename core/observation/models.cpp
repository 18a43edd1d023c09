#include "core/observation/models.h"

#include <algorithm>

#include "core/perception/own_model.h"

namespace floortrace {

bool must_detect(const Camera& camera, const ObserveOptions& options) {
  return camera.footage && !camera.tracks && (options.detect.always || !camera.given->detections);
}

bool must_follow(const Camera& camera, const ObserveOptions& options) {
  return camera.footage && !camera.given->motion && (camera.moving || options.all_cameras_move);
}

bool must_embed(const Camera& camera, const ObserveOptions& options) {
  if (!camera.footage || !options.embed.enabled) return false;
  return must_detect(camera, options) ||
         std::ranges::none_of(*camera.given_boxes(),
                              [](const Detection& each) { return each.embedding != nullptr; });
}

std::string Models::identity() const {
  return (detector ? detector->identity : "") + ' ' + (embedder ? embedder->identity : "") + ' ' +
         (keypoints ? keypoints->identity : "");
}

Models find_models(const Scene& scene, const ObserveOptions& options,
                   const Environment& environment) {
  const auto chosen = [&](const std::string& own, const char* role) {
    return own.empty() ? find_model(environment.models_folder, role) : read_own_model(own, role);
  };
  Models models;
  for (const Camera& camera : scene.cameras) {
    if (!models.detector && must_detect(camera, options))
      models.detector = chosen(options.detect.model, "detector");
    if (!models.embedder && must_embed(camera, options))
      models.embedder = chosen(options.embed.model, "embedder");
    if (!models.keypoints && camera.footage && options.needs_poses)
      models.keypoints = find_model(environment.models_folder, "keypoints");
  }
  return models;
}

}  // namespace floortrace
