#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// Every function here throws FileError.
namespace floortrace {

// Refuses what is missing, unreadable or not a regular file.
void require_file(const std::filesystem::path& file);

std::string read_file(const std::filesystem::path& file);

// Writes the file whole or leaves it as it was. Makes the folders that lead to it.
void write_file(const std::filesystem::path& file, std::string_view content);

void make_folder(const std::filesystem::path& folder);

// Entries that are not hidden, in natural order of their names.
std::vector<std::filesystem::path> list_folder(const std::filesystem::path& folder);

// The folder above the executable's, which holds bin, lib and share.
std::filesystem::path install_prefix();

// Absolute, with no "." or ".." and no closing slash. A link keeps its own name.
std::filesystem::path full_path(const std::filesystem::path& path);

}  // namespace floortrace
