#include "core/base/files.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include <fmt/format.h>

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

Staging::~Staging() {
  std::error_code gone_or_in_use;
  for (const auto& move : moves_) fs::remove(move.first, gone_or_in_use);
  for (const fs::path& folder : new_folders_) fs::remove(folder, gone_or_in_use);
}

fs::path Staging::reserve(const fs::path& file) {
  static std::atomic<int> count = 0;
  std::error_code error;
  if (fs::is_directory(file, error) || !file.has_filename())
    throw FileError(file, worded("cannot be written: it is a folder"));
  if (fs::is_other(file, error) || is_standard_output(file)) return file;
  // Renaming over a link would replace the link.
  const fs::path target = fs::is_symlink(file, error) && fs::exists(file, error)
                              ? fs::canonical(file)
                              : fs::absolute(file);
  for (fs::path folder = target.parent_path();
       fs::symlink_status(folder, error).type() == fs::file_type::not_found;
       folder = folder.parent_path())
    new_folders_.push_back(folder);
  make_folder(target.parent_path());
  return moves_
      .emplace_back(
          target.parent_path() / fmt::format(".floortrace-{}-{}.part", process_id(), ++count),
          target)
      .first;
}

void Staging::add(const fs::path& file, std::string_view content) {
  add(file, [content](const TextSink& sink) { sink(content); });
}

void Staging::add(const fs::path& file, const std::function<void(const TextSink&)>& write) {
  const auto require = [&file](bool is_done) {
    if (!is_done) throw FileError(file, worded("cannot be written: {}", last_system_error()));
  };
  // Standard output may be a file that is being added to.
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(
      std::fopen(reserve(file).c_str(), is_standard_output(file) ? "ab" : "wb"), std::fclose);
  require(stream != nullptr);
  write([&](std::string_view piece) {
    require(piece.empty() ||
            std::fwrite(piece.data(), 1, piece.size(), stream.get()) == piece.size());
  });
  require(std::fclose(stream.release()) == 0);
}

void Staging::commit() {
  for (const auto& [partial, target] : moves_) {
    if (std::rename(partial.c_str(), target.c_str()) != 0)
      throw FileError(target, worded("cannot be written: {}", last_system_error()));
  }
  moves_.clear();
  new_folders_.clear();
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
