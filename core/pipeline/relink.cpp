#include "core/pipeline/relink.h"

#include <algorithm>

#include "core/base/files.h"
#include "core/video/index.h"

namespace floortrace {
namespace fs = std::filesystem;

bool is_footage_missing(const Camera& camera) {
  std::error_code unreachable;
  return camera.footage && !fs::exists(camera.footage->path, unreachable);
}

std::map<CameraId, std::shared_ptr<const Footage>> find_moved_footage(const Scene& scene,
                                                                      const fs::path& folder,
                                                                      const Monitor& monitor) {
  constexpr int kDeepest = 4;
  std::vector<const Camera*> missing;
  for (const Camera& camera : scene.cameras) {
    if (is_footage_missing(camera)) missing.push_back(&camera);
  }
  std::map<CameraId, std::shared_ptr<const Footage>> found;
  const auto consider = [&](const fs::path& path) {
    monitor.throw_if_stopped();
    for (const Camera* camera : missing) {
      if (found.contains(camera->id) || path.extension() != camera->footage->path.extension())
        continue;
      try {
        if (fingerprint_of(path) != camera->footage->fingerprint) continue;
      } catch (const FileError&) {
        continue;  // What cannot be read is not the footage.
      }
      Footage moved = *camera->footage;
      moved.path = full_path(path);
      found[camera->id] = std::make_shared<const Footage>(std::move(moved));
    }
  };
  consider(folder);
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                              error);
       entry != fs::recursive_directory_iterator() && found.size() < missing.size();
       entry.increment(error)) {
    if (entry.depth() >= kDeepest) entry.disable_recursion_pending();
    consider(entry->path());
  }
  return found;
}

}  // namespace floortrace
