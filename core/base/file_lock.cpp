#include "core/base/file_lock.h"

#include <cerrno>
#include <utility>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace floortrace {
namespace {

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

FileLock::FileLock(std::filesystem::path file) : file_(std::move(file)) {
  // The last holder may remove the file between our opening it and our locking it.
  while (!is_held_by_another_ && (descriptor_ = open_lock(file_)) >= 0) {
    is_held_by_another_ = flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    if (!is_held_by_another_ && is_still_there(descriptor_, file_)) return;
    close(std::exchange(descriptor_, -1));
  }
}

FileLock::~FileLock() {
  if (descriptor_ < 0) return;
  unlink(file_.c_str());
  close(descriptor_);
}

}  // namespace floortrace
