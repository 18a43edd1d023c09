#include "core/base/files.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include <unistd.h>

#include "core/base/error.h"
#include "core/base/text.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

std::string last_system_error() {
  return std::generic_category().message(errno);
}

bool write_bytes(const fs::path& file, std::string_view content) {
  std::FILE* stream = std::fopen(file.c_str(), "wb");
  if (stream == nullptr) return false;
  const bool written =
      content.empty() || std::fwrite(content.data(), 1, content.size(), stream) == content.size();
  return std::fclose(stream) == 0 && written;
}

}  // namespace

void require_file(const fs::path& file) {
  std::error_code error;
  const fs::file_status status = fs::status(file, error);
  if (status.type() == fs::file_type::not_found) throw FileError(file, "no such file");
  if (error) throw FileError(file, "cannot be read: " + error.message());
  if (fs::is_directory(status)) throw FileError(file, "is a folder, not a file");
  if (!fs::is_regular_file(status)) throw FileError(file, "is not a regular file");
  if (access(file.c_str(), R_OK) != 0) {
    throw FileError(file, "cannot be read: " + last_system_error());
  }
}

std::string read_file(const fs::path& file) {
  require_file(file);
  std::string content(fs::file_size(file), '\0');
  std::FILE* stream = std::fopen(file.c_str(), "rb");
  if (stream == nullptr) throw FileError(file, "cannot be read: " + last_system_error());
  const std::size_t size = std::fread(content.data(), 1, content.size(), stream);
  if (std::fclose(stream) != 0 || size != content.size()) {
    throw FileError(file, "could not be read to its end");
  }
  return content;
}

void write_file(const fs::path& file, std::string_view content) {
  if (file.has_parent_path()) make_folder(file.parent_path());
  std::error_code error;
  // A pipe, a device or a link is written through: renaming over it would replace it.
  if (fs::is_other(file, error) || fs::is_symlink(file, error)) {
    if (write_bytes(file, content)) return;
    throw FileError(file, "cannot be written: " + last_system_error());
  }
  const fs::path partial = file.string() + ".part" + std::to_string(getpid());
  if (write_bytes(partial, content) && std::rename(partial.c_str(), file.c_str()) == 0) return;
  const std::string cause = last_system_error();
  fs::remove(partial, error);
  throw FileError(file, "cannot be written: " + cause);
}

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw FileError(folder, "cannot make this folder: " + error.message());
}

std::vector<fs::path> list_folder(const fs::path& folder) {
  std::error_code error;
  std::vector<fs::path> entries;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (!entry.path().filename().string().starts_with('.')) entries.push_back(entry.path());
  }
  if (error) throw FileError(folder, "cannot list this folder: " + error.message());
  std::sort(entries.begin(), entries.end(), [](const fs::path& a, const fs::path& b) {
    return natural_less(a.native(), b.native());
  });
  return entries;
}

fs::path install_prefix() {
  return fs::read_symlink("/proc/self/exe").parent_path().parent_path();
}

fs::path full_path(const fs::path& path) {
  fs::path full = fs::absolute(path);
  if (!full.has_filename()) full = full.parent_path();
  if (full.filename() == "." || full.filename() == "..") return fs::weakly_canonical(full);
  return fs::weakly_canonical(full.parent_path()) / full.filename();
}

}  // namespace floortrace
