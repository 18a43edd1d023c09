#include "core/store/rescue.h"

#include "core/base/error.h"

namespace floortrace {
namespace {

// They are still in the original, which may have lost them.
void drop_unreadable_embeddings(Camera& camera, const Monitor& monitor) {
  if (!camera.given->detections) return;
  try {
    for (const Detection& detection : *camera.given->detections) {
      monitor.throw_if_stopped();
      if (detection.embedding) detection.embedding->values();
    }
  } catch (const FileError&) {
    monitor.notice(worded("the given embeddings of camera {} are lost; add it again to use them",
                          camera.name));
    Given given = *camera.given;
    // It is no longer what its files give, so neither it nor its result passes for that.
    given.fingerprint += " without embeddings";
    for (Detection& detection : given.detections.value()) detection.embedding = nullptr;
    camera.given = std::make_shared<const Given>(std::move(given));
  }
}

}  // namespace

Project copy_or_rescue(const std::filesystem::path& from, const std::filesystem::path& file,
                       Scene scene, const Settings& settings, const Monitor& monitor) {
  for (Camera& camera : scene.cameras) drop_unreadable_embeddings(camera, monitor);
  std::vector<Weights> learned;
  std::optional<Project> copy;
  try {
    if (std::filesystem::exists(from)) {
      const Project original(from);
      learned = original.load_networks();
      copy = original.copy_to(file, scene);
    }
  } catch (const DamagedFile&) {
    monitor.notice(worded("{} is damaged, so the copy has your own work but not the last run's",
                          from.string()));
  }
  if (!copy) {
    copy = Project::replace(file, scene);
    for (const Weights& weights : learned) copy->save_network(weights);
  }
  copy->save_settings(settings);
  return std::move(*copy);
}

}  // namespace floortrace
