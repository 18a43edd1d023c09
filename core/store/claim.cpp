#include "core/store/claim.h"

#include <map>
#include <mutex>

#include "core/base/error.h"

namespace floortrace {
namespace {

// A lock on the project itself could clash with SQLite's own.
std::filesystem::path lock_file_of(const std::filesystem::path& project) {
  const std::filesystem::path real =
      std::filesystem::weakly_canonical(std::filesystem::absolute(project));
  return real.parent_path() / ('.' + real.filename().string() + ".lock");
}

}  // namespace

std::shared_ptr<const ProjectClaim> ProjectClaim::on(const std::filesystem::path& project) {
  // Counted under the mutex, so that a claim is wholly gone before the next is made.
  struct Held {
    std::unique_ptr<const ProjectClaim> claim;
    int holders = 0;
  };
  static std::mutex mutex;
  static std::map<std::filesystem::path, Held> held;
  const std::filesystem::path key = lock_file_of(project);
  const std::lock_guard lock(mutex);
  if (!held.contains(key)) held[key] = {std::make_unique<const ProjectClaim>(project)};
  ++held.at(key).holders;
  return {held.at(key).claim.get(), [key](const ProjectClaim* /*claim*/) {
            const std::lock_guard again(mutex);
            if (--held.at(key).holders == 0) held.erase(key);
          }};
}

ProjectClaim::ProjectClaim(const std::filesystem::path& project) : lock_(lock_file_of(project)) {
  if (lock_.is_held_by_another())
    throw FileError(
        project,
        worded("is in use by another Floortrace; close it there, or wait until that has finished"));
}

}  // namespace floortrace
