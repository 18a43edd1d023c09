#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <new>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/error.h"
#include "core/base/unfinished_folder.h"

// Every function here throws FileError.
namespace floortrace {

// Refuses what is missing, unreadable or not a regular file.
void require_file(const std::filesystem::path& file);

// Refuses a name that is taken, even by a broken link.
void require_absent(const std::filesystem::path& file);

// For tables, pictures and models; and for the few lines of a settings file.
constexpr std::uintmax_t kMostFileBytes = 1024ULL << 20U;
constexpr std::uintmax_t kMostSettingsBytes = 1ULL << 20U;

// Refuses a larger file before reading any of it.
std::string read_file(const std::filesystem::path& file,
                      std::uintmax_t most_bytes = kMostFileBytes);

// Returns what `read` makes of the file, and names the file if memory runs out meanwhile.
template <typename Read>
auto read_within_memory(const std::filesystem::path& file, const Read& read) {
  try {
    return read();
  } catch (const std::bad_alloc&) {
    throw FileError(file, worded("is too large for the memory that is free"));
  }
}

// What `errno` says.
std::string last_system_error();

// Takes a file's content piece by piece.
using TextSink = std::function<void(std::string_view piece)>;

// Files that appear together, or not at all: until `commit`, whatever is at their paths stays as it
// was, and the folders that lead to them are not made.
class Staging {
 public:
  struct Move {
    std::filesystem::path staged;
    std::filesystem::path target;
  };

  // A pipe or a device is written to at once.
  void add(const std::filesystem::path& file, std::string_view content);
  void add(const std::filesystem::path& file, const std::function<void(const TextSink&)>& write);
  // Where another library is to write it.
  std::filesystem::path reserve(const std::filesystem::path& file);
  const std::vector<Move>& moves() const { return moves_; }
  void commit();

 private:
  std::vector<Move> moves_;
  std::map<std::filesystem::path, UnfinishedFolder> folders_;  // By the folder that each is in.
};

// The same for one file.
void write_file(const std::filesystem::path& file, std::string_view content);

void make_folder(const std::filesystem::path& folder);

// Entries that are not hidden, in natural order of their names.
std::vector<std::filesystem::path> list_folder(const std::filesystem::path& folder);

// The folder above the executable's, which holds bin, lib and share.
std::filesystem::path install_prefix();

// Absolute, with no "." or ".." and no closing slash. A link keeps its own name.
std::filesystem::path full_path(const std::filesystem::path& path);

}  // namespace floortrace
