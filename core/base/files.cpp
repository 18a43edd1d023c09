#include "core/base/files.h"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "core/base/error.h"
#include "core/base/open_file.h"
#include "core/base/system.h"
#include "core/base/text.h"

namespace floortrace {
namespace fs = std::filesystem;

std::string last_system_error() {
  return std::generic_category().message(errno);
}

void require_file(const fs::path& file) {
  std::error_code error;
  const fs::file_status status = fs::status(file, error);
  if (status.type() == fs::file_type::not_found) throw FileError(file, worded("no such file"));
  if (error) throw FileError(file, worded("cannot be read: {}", error.message()));
  if (fs::is_directory(status)) throw FileError(file, worded("is a folder, not a file"));
  if (!fs::is_regular_file(status)) throw FileError(file, worded("is not a regular file"));
  if (!is_readable(file)) {
    throw FileError(file, worded("cannot be read: {}", last_system_error()));
  }
}

void require_absent(const fs::path& file) {
  if (fs::exists(fs::symlink_status(file)))
    throw FileError(file, worded("already exists; choose another name, or remove it first"));
}

std::string read_file(const fs::path& file, std::uintmax_t most_bytes) {
  const OpenFile opened(file);
  if (opened.size() > most_bytes)
    throw FileError(file, worded("is larger than the limit of {} MiB", most_bytes >> 20U));
  return opened.text_at(0, opened.size());
}

void write_file(const fs::path& file, std::string_view content) {
  Staging staging;
  staging.add(file, content);
  staging.commit();
}

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw FileError(folder, worded("cannot make this folder: {}", error.message()));
}

std::vector<fs::path> list_folder(const fs::path& folder) {
  std::error_code error;
  std::vector<fs::path> entries;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (!entry.path().filename().string().starts_with('.')) entries.push_back(entry.path());
  }
  if (error) throw FileError(folder, worded("cannot list this folder: {}", error.message()));
  std::sort(entries.begin(), entries.end(), [](const fs::path& a, const fs::path& b) {
    return natural_less(a.native(), b.native());
  });
  return entries;
}

fs::path install_prefix() {
  return executable_path().parent_path().parent_path();
}

fs::path full_path(const fs::path& path) {
  fs::path full = fs::absolute(path);
  if (!full.has_filename()) full = full.parent_path();
  if (full.filename() == "." || full.filename() == "..") return fs::weakly_canonical(full);
  return fs::weakly_canonical(full.parent_path()) / full.filename();
}

}  // namespace floortrace
