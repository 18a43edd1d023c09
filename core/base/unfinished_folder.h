#pragma once

#include <filesystem>
#include <mutex>

namespace floortrace {

// Holds files until they are complete. They may show people, so it does not outlive its work: it
// goes with this object, or with a signal that ends the program. One that a kill has left is in
// plain sight, and goes when the next is made beside it.
class UnfinishedFolder {
 public:
  // Throws std::system_error.
  explicit UnfinishedFolder(const std::filesystem::path& parent);
  ~UnfinishedFolder();
  UnfinishedFolder(const UnfinishedFolder&) = delete;
  UnfinishedFolder& operator=(const UnfinishedFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }

  // Removes those in `parent` that no running program uses.
  static void sweep(const std::filesystem::path& parent);

  // From now on, signals that ask the program to end first remove all such folders. Call it once.
  static void remove_on_termination();
  // Such a signal waits for as long as this is held.
  static std::unique_lock<std::mutex> defer_termination();

 private:
  std::filesystem::path path_;
  int descriptor_ = -1;  // Locked, which shows that the folder is in use.
};

}  // namespace floortrace
