#include "core/formats/zip.h"

#include <array>
#include <memory>

#include <zip.h>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;
using ZipArchive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

ZipSource source_of(std::string_view bytes) {
  return {zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr), zip_source_free};
}

// The source outlives the archive. Null if it is none.
ZipArchive open_archive(const ZipSource& source, int flags) {
  ZipArchive archive(zip_open_from_source(source.get(), flags, nullptr), zip_discard);
  if (archive) zip_source_keep(source.get());
  return archive;
}

// None if reading fails, or gives more than `most` bytes.
template <typename Read>
std::optional<std::string> read_all(Read read, std::uint64_t most) {
  std::string content;
  std::array<char, 65536> block{};
  for (zip_int64_t count = 0; (count = read(block.data(), block.size())) != 0;) {
    if (count < 0 || content.size() + count > most) return std::nullopt;
    content.append(block.data(), count);
  }
  return content;
}

}  // namespace

std::string zip_of(const std::map<std::string, std::string>& entries) {
  constexpr std::time_t kFixedTime = 946'728'000;
  const auto require = [](bool has_worked) {
    if (!has_worked) throw Error(worded("a zip file could not be made"));
  };
  const ZipSource target = source_of({});
  ZipArchive archive = open_archive(target, ZIP_TRUNCATE);
  require(archive != nullptr);
  for (const auto& [name, content] : entries) {
    const zip_int64_t index =
        zip_file_add(archive.get(), name.c_str(), source_of(content).release(), 0);
    require(index >= 0 && zip_file_set_mtime(archive.get(), index, kFixedTime, 0) == 0);
  }
  require(zip_close(archive.release()) == 0 && zip_source_open(target.get()) == 0);
  return read_all(
             [&](char* to, std::size_t size) { return zip_source_read(target.get(), to, size); },
             UINT64_MAX)
      .value();
}

bool is_zip(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04");
}

std::optional<std::string> zip_entry(std::string_view bytes, std::string_view name,
                                     const std::filesystem::path& file) {
  const auto damaged = [&] {
    return FileError(file,
                     worded("is a zip file that is truncated, damaged or locked by a password"));
  };
  const ZipSource source = source_of(bytes);
  const ZipArchive archive = open_archive(source, ZIP_RDONLY);
  if (!archive) throw damaged();
  std::optional<zip_stat_t> found;
  for (zip_int64_t i = 0; i < zip_get_num_entries(archive.get(), 0); ++i) {
    zip_stat_t entry{};
    if (zip_stat_index(archive.get(), i, 0, &entry) != 0 || entry.name == nullptr) throw damaged();
    const std::string_view path = entry.name;
    if (lower_case(path.substr(path.find_last_of("/\\") + 1)) != name) continue;
    if (found)
      throw FileError(file, worded("holds more than one {}; unpack it, and choose one", name));
    found = entry;
  }
  if (!found) return std::nullopt;
  if (found->size > kMostFileBytes)
    throw FileError(
        file, worded("its {} is larger than the limit of {} MiB", name, kMostFileBytes >> 20U));
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry(
      zip_fopen_index(archive.get(), found->index, 0), zip_fclose);
  if (!entry) throw damaged();
  std::optional<std::string> content = read_all(
      [&](char* to, std::size_t size) { return zip_fread(entry.get(), to, size); }, found->size);
  if (!content) throw damaged();
  return content;
}

}  // namespace floortrace
