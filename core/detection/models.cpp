#include "core/detection/models.h"

#include <algorithm>
#include <future>

#include "core/detection/own_model.h"

namespace floortrace {

bool must_detect(const Camera& camera, const ObserveOptions& options) {
  return camera.footage && !camera.tracks &&
         (options.detect.always || camera.taught || !camera.given->detections);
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

std::vector<const ModelSpec*> Models::all() const {
  std::vector<const ModelSpec*> present;
  for (const std::optional<ModelSpec>* model : {&detector, &embedder, &keypoints}) {
    if (*model) present.push_back(&**model);
  }
  return present;
}

std::string Models::identity() const {
  std::string identities;
  std::string sources;
  for (const ModelSpec* model : all()) {
    identities += model->identity + ' ';
    sources += model->source + ' ';
  }
  return identities + kSourcesInKey + sources;
}

ModelSpec choose_model(const Environment& environment, const std::string& role,
                       const std::string& choice, const std::string& earlier_key) {
  return std::filesystem::path(choice).has_parent_path()
             ? read_own_model(choice, role, environment.hardware())
             : find_model(environment.models_folder, role, choice, earlier_key);
}

Models find_models(const Scene& scene, const ObserveOptions& options,
                   const Environment& environment, const std::string& earlier_key) {
  // In parallel, since each model's file is hashed.
  const auto choose = [&](const char* role, const std::string& choice, auto needs_it) {
    return std::async(
        std::launch::async,
        [&, role, choice, is_needed = std::ranges::any_of(scene.cameras, needs_it)] {
          return is_needed ? std::optional(choose_model(environment, role, choice, earlier_key))
                           : std::nullopt;
        });
  };
  auto detector = choose("detector", options.detect.model,
                         [&](const Camera& camera) { return must_detect(camera, options); });
  auto embedder = choose("embedder", options.embed.model,
                         [&](const Camera& camera) { return must_embed(camera, options); });
  auto keypoints = choose(
      "keypoints", {}, [&](const Camera& camera) { return camera.footage && options.needs_poses; });
  Models models{detector.get(), embedder.get(), keypoints.get()};
  for (std::optional<ModelSpec>* model : {&models.detector, &models.embedder}) {
    if (*model && options.detect.half_precision) (*model)->allow_half_precision();
  }
  return models;
}

}  // namespace floortrace
