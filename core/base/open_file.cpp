#include "core/base/open_file.h"

#include <algorithm>

#include <fcntl.h>
#include <unistd.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {

OpenFile::OpenFile(const std::filesystem::path& file) : path_(file) {
  require_file(file);
  size_ = std::filesystem::file_size(file);
  descriptor_ = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ < 0) throw FileError(file, worded("cannot be read: {}", last_system_error()));
}

OpenFile::OpenFile(Nameless /*tag*/, const std::filesystem::path& folder) : path_(folder) {
  // Network file systems have no O_TMPFILE.
  std::string name = folder / ".floortrace-XXXXXX";
  descriptor_ = mkostemp(name.data(), O_CLOEXEC);
  if (descriptor_ < 0)
    throw FileError(folder, worded("cannot be written: {}", last_system_error()));
  unlink(name.c_str());
}

OpenFile::~OpenFile() {
  close(descriptor_);
}

void OpenFile::read(std::uint64_t offset, std::span<std::byte> bytes) const {
  while (!bytes.empty()) {
    const ssize_t count =
        pread(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (count <= 0) throw FileError(path_, worded("could not be read to its end"));
    offset += count;
    bytes = bytes.subspan(count);
  }
}

std::string OpenFile::text_at(std::uint64_t offset, std::uint64_t most) const {
  std::string text(std::min(most, size_ - std::min(offset, size_)), '\0');
  read(offset, std::as_writable_bytes(std::span(text)));
  return text;
}

void OpenFile::append(std::span<const std::byte> bytes) {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count =
        pwrite(descriptor_, &bytes[done], bytes.size() - done, static_cast<off_t>(size_ + done));
    if (count <= 0) throw FileError(path_, worded("cannot be written: {}", last_system_error()));
    done += count;
  }
  size_ += bytes.size();
}

}  // namespace floortrace
