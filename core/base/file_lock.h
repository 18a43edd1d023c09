#pragma once

#include <filesystem>

namespace floortrace {

// A lock that one process holds at a time, in a file of its own. It ends with this object or with
// the process, however that ends. Where the file cannot be made, or its file system has no locks,
// nobody is kept out.
class FileLock {
 public:
  explicit FileLock(std::filesystem::path file);
  ~FileLock();
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;

  bool is_held_by_another() const { return is_held_by_another_; }

 private:
  std::filesystem::path file_;
  int descriptor_ = -1;
  bool is_held_by_another_ = false;
};

}  // namespace floortrace
