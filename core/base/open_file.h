#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>

namespace floortrace {

// A file that is too large to hold, read in pieces by any number of threads. It stays readable if
// it is renamed or removed. Everything throws FileError.
class OpenFile {
 public:
  explicit OpenFile(const std::filesystem::path& file);
  // A new one in `folder`, to be added to. It has no name, so not even a kill leaves it behind.
  struct Nameless {};
  OpenFile(Nameless, const std::filesystem::path& folder);
  ~OpenFile();
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;

  const std::filesystem::path& path() const { return path_; }
  std::uint64_t size() const { return size_; }

  void read(std::uint64_t offset, std::span<std::byte> bytes) const;
  // Fewer bytes where the file ends.
  std::string text_at(std::uint64_t offset, std::uint64_t most) const;
  // If it fails, the size stays as it was.
  void append(std::span<const std::byte> bytes);

 private:
  std::filesystem::path path_;
  int descriptor_ = -1;
  std::uint64_t size_ = 0;
};

}  // namespace floortrace
