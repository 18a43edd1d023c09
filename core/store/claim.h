#pragma once

#include <filesystem>
#include <memory>

#include "core/base/file_lock.h"

namespace floortrace {

// The right to change a project, which one process has at a time: two would each save over the
// other's edits. It ends with its last holder, or with the process, however that ends.
class ProjectClaim {
 public:
  // Callers in one process share a claim. Throws FileError if another process has it.
  static std::shared_ptr<const ProjectClaim> on(const std::filesystem::path& project);

  explicit ProjectClaim(const std::filesystem::path& project);

 private:
  FileLock lock_;
};

}  // namespace floortrace
