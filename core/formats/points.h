#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "core/scene/calibration.h"

// Every function here throws FileError.
namespace floortrace {

// Plane names as users write them: joined by "+", in any letter case, with "floor" for the main
// one.
std::vector<std::string> parse_planes(std::string_view text);
std::string format_planes(const std::vector<std::string>& planes);

// image_x, image_y, floor_x, floor_y and optionally plane, where "floor+stairs" is an edge pair.
// Pairs that fix no projection for a picture of `size` are refused; none at all is fine.
Calibration read_pairs(const std::filesystem::path& file, PictureSize size);

// image_x, image_y.
std::vector<Pixel> read_pixels(const std::filesystem::path& file);

// x, y: at least three corners, or none.
std::vector<FloorPoint> read_area(const std::filesystem::path& file);

}  // namespace floortrace
