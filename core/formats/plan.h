#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// Every function here throws FileError.
namespace floortrace {

// Gives the bytes of a PNG file. Only Qt can, which core does not know.
using SvgDrawer = std::function<std::string(const std::filesystem::path&)>;

// A picture, a PDF or an SVG, by its name.
bool may_be_plan(const std::filesystem::path& file);

// A picture is placed by the world file beside it if there is one. Otherwise the bottom left corner
// is the origin, and the scale a guess.
Plan read_plan(const std::filesystem::path& file, MapGrid& grid, const Monitor& monitor = {},
               const SvgDrawer& draw_svg = {});

// From the pixels of a plan of that size to the floor, in true metres. A .prj file beside it names
// its coordinate system; without one, degrees and Web Mercator's tiles are known by their numbers.
Affine read_world_file(const std::filesystem::path& file, PictureSize size, MapGrid& grid,
                       const Monitor& monitor = {});

}  // namespace floortrace
