#pragma once

#include <filesystem>

#include "core/scene/scene.h"

namespace floortrace {

// A picture, placed by the world file beside it if there is one. Otherwise its bottom left corner
// is the origin, and its scale a guess. Throws FileError.
Plan read_plan(const std::filesystem::path& file);

// From a plan's pixels to the floor. Throws FileError.
Affine read_world_file(const std::filesystem::path& file);

}  // namespace floortrace
