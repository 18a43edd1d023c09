#include "core/store/rescue.h"

#include "core/base/error.h"

namespace floortrace {
namespace {

// A file that is there may only be busy, and then another try is better than a loss.
bool can_read_embeddings(const Given& given, bool is_original_there, const Monitor& monitor) {
  if (!given.detections) return true;
  try {
    for (const Detection& detection : *given.detections) {
      monitor.throw_if_stopped();
      if (detection.embedding) detection.embedding->values();
    }
    return true;
  } catch (const DamagedFile&) {
    return false;
  } catch (const FileError&) {
    if (is_original_there) throw;
    return false;
  }
}

// Null if the project has none that is the same, or cannot give it.
std::shared_ptr<const Given> stored_given(const std::filesystem::path& project,
                                          const Camera& camera) {
  try {
    const Scene stored = Project(project).load_scene();
    const Camera* own = stored.find(camera.id);
    return own != nullptr && own->given->fingerprint == camera.given->fingerprint ? own->given
                                                                                  : nullptr;
  } catch (const DamagedFile&) {
    return nullptr;
  }
}

// They are read from the original or, for a camera that was added since it was opened, from the
// det.npy, of which the original may have a copy.
void secure_embeddings(Camera& camera, const std::filesystem::path& from, const Monitor& monitor) {
  std::error_code unreachable;
  const bool is_there = std::filesystem::exists(from, unreachable);
  if (can_read_embeddings(*camera.given, is_there, monitor)) return;
  const std::shared_ptr<const Given> stored = is_there ? stored_given(from, camera) : nullptr;
  if (stored && can_read_embeddings(*stored, true, monitor)) {
    camera.given = stored;
    return;
  }
  monitor.notice(
      worded("the given embeddings of camera {} are lost; add it again to use them", camera.name));
  Given given = *camera.given;
  // It is no longer what its files give, so neither it nor its result passes for that.
  given.fingerprint += " without embeddings";
  for (Detection& detection : given.detections.value()) detection.embedding = nullptr;
  camera.given = std::make_shared<const Given>(std::move(given));
}

}  // namespace

Project copy_or_rescue(const std::filesystem::path& from, const std::filesystem::path& file,
                       Scene scene, const Settings& settings, const Monitor& monitor) {
  for (Camera& camera : scene.cameras) secure_embeddings(camera, from, monitor);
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
