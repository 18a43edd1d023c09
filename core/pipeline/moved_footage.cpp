#include "core/pipeline/moved_footage.h"

#include <algorithm>
#include <set>

#include "core/base/files.h"
#include "core/video/fingerprint.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

bool is_missing(const FootagePart& part) {
  std::error_code unreachable;
  return !fs::exists(part.path, unreachable);
}

// By fingerprint.
std::map<std::string, fs::path> find_parts(const std::vector<const FootagePart*>& missing,
                                           const fs::path& folder, const Monitor& monitor) {
  constexpr int kDeepest = 4;
  std::set<std::string> wanted;
  std::set<fs::path> extensions;
  for (const FootagePart* part : missing) {
    wanted.insert(part->fingerprint);
    extensions.insert(part->path.extension());
  }
  std::map<std::string, fs::path> found;
  const auto consider = [&](const fs::path& path) {
    monitor.throw_if_stopped();
    if (!extensions.contains(path.extension())) return;
    try {
      if (const std::string fingerprint = fingerprint_of(path); wanted.contains(fingerprint))
        found.emplace(fingerprint, full_path(path));
    } catch (const FileError&) {
      return;  // What cannot be read is not the footage.
    }
  };
  consider(folder);
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                              error);
       entry != fs::recursive_directory_iterator() && found.size() < wanted.size();
       entry.increment(error)) {
    if (entry.depth() >= kDeepest) entry.disable_recursion_pending();
    consider(entry->path());
  }
  return found;
}

}  // namespace

const FootagePart* missing_part(const Camera& camera) {
  if (!camera.footage) return nullptr;
  const auto found = std::ranges::find_if(camera.footage->parts, is_missing);
  return found == camera.footage->parts.end() ? nullptr : &*found;
}

std::map<CameraId, std::shared_ptr<const Footage>> find_moved_footage(const Scene& scene,
                                                                      const fs::path& folder,
                                                                      const Monitor& monitor) {
  std::vector<const FootagePart*> missing;
  for (const Camera& camera : scene.cameras) {
    if (!camera.footage) continue;
    for (const FootagePart& part : camera.footage->parts) {
      if (is_missing(part)) missing.push_back(&part);
    }
  }
  const std::map<std::string, fs::path> places = find_parts(missing, folder, monitor);
  std::map<CameraId, std::shared_ptr<const Footage>> found;
  for (const Camera& camera : scene.cameras) {
    if (missing_part(camera) == nullptr) continue;
    Footage moved = *camera.footage;
    for (FootagePart& part : moved.parts) {
      if (is_missing(part) && places.contains(part.fingerprint))
        part.path = places.at(part.fingerprint);
    }
    if (moved != *camera.footage)
      found[camera.id] = std::make_shared<const Footage>(std::move(moved));
  }
  return found;
}

}  // namespace floortrace
