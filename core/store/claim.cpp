#include "core/store/claim.h"

#include <cerrno>
#include <map>
#include <mutex>
#include <utility>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/error.h"

namespace floortrace {
namespace {

// A lock on the project itself could clash with SQLite's own.
std::filesystem::path lock_file_of(const std::filesystem::path& project) {
  const std::filesystem::path real =
      std::filesystem::weakly_canonical(std::filesystem::absolute(project));
  return real.parent_path() / ('.' + real.filename().string() + ".lock");
}

// Whoever else may write in the folder must be able to take it too.
int open_lock(const std::filesystem::path& file) {
  constexpr mode_t kForAll = 0666;
  const int descriptor = open(file.c_str(), O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, kForAll);
  if (descriptor < 0) return open(file.c_str(), O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
  fchmod(descriptor, kForAll);
  return descriptor;
}

bool is_still_there(int descriptor, const std::filesystem::path& file) {
  struct stat opened {};
  struct stat named {};
  return fstat(descriptor, &opened) == 0 && stat(file.c_str(), &named) == 0 &&
         opened.st_ino == named.st_ino;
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

ProjectClaim::ProjectClaim(const std::filesystem::path& project)
    : lock_file_(lock_file_of(project)) {
  // Where no such file can be made, the project cannot be written either.
  while ((descriptor_ = open_lock(lock_file_)) >= 0) {
    // Some network file systems have no locks, and are left to SQLite's care.
    const bool is_taken = flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    if (!is_taken && is_still_there(descriptor_, lock_file_)) return;
    close(std::exchange(descriptor_, -1));
    if (is_taken)
      throw FileError(
          project,
          worded(
              "is in use by another Floortrace; close it there, or wait until that has finished"));
  }
}

ProjectClaim::~ProjectClaim() {
  if (descriptor_ < 0) return;
  unlink(lock_file_.c_str());
  close(descriptor_);
}

}  // namespace floortrace
