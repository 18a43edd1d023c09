#pragma once

#include <filesystem>
#include <vector>

// The copies that are kept beside a project before new inputs replace what it holds, such as
// project.before-1.floortrace. Both functions throw FileError.
namespace floortrace {

// Makes the next one, whole or not at all, and returns its path.
std::filesystem::path keep_copy_of(const std::filesystem::path& project);

std::vector<std::filesystem::path> kept_copies_of(const std::filesystem::path& project);

}  // namespace floortrace
