#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// Every function here throws FileError.
namespace floortrace {

// Renders an SVG file to the bytes of a PNG file. That takes Qt, so the caller supplies it.
using SvgDrawer = std::function<std::string(const std::filesystem::path&)>;

// A picture, a PDF or an SVG, by its name.
bool may_be_plan(const std::filesystem::path& file);

// A picture is placed by the world file beside it if there is one. Otherwise the bottom left corner
// is the origin, and the scale a guess.
Plan read_plan(const std::filesystem::path& file, MapGrid& grid, const Monitor& monitor = {},
               const SvgDrawer& draw_svg = {});

// The map from the pixels of a plan of that size to the floor, in true metres. A .prj file beside
// the world file names the coordinate system. Without one, degrees and Web Mercator are recognised
// from the numbers, and numbers that may as well be Web Mercator as metres are refused.
Affine read_world_file(const std::filesystem::path& file, PictureSize size, MapGrid& grid,
                       const Monitor& monitor = {});

}  // namespace floortrace
