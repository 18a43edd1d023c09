#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// Every function here throws FileError.
namespace floortrace {

// Plane names as users write them: joined by "+", in any letter case, with "floor" for the main
// one.
std::vector<std::string> parse_planes(std::string_view text);
std::string format_planes(const std::vector<std::string>& planes);

// Floor coordinates are in metres, unless the header names another unit, as in "floor_x (cm)", or
// has latitude and longitude in their place. A line above it such as "#CRS: EPSG:2263" names a
// map's system. Those two are brought onto `grid`.

// Reads the columns image_x, image_y, floor_x, floor_y and optionally plane, where "floor+stairs"
// is a pair on the edge between two planes; or a QGIS .points file. A file with no pairs is
// accepted, but pairs that determine no projection are refused.
Calibration read_pairs(const std::filesystem::path& file, const Camera& camera, MapGrid& grid,
                       const Monitor& monitor = {});

enum class PairImport {
  add,  // A pair in the file replaces one at the same pixel. Old and new pairs must fit together.
  replace,
};

// The warnings from reading the pairs are kept with the camera.
void import_pairs(Camera& camera, const std::filesystem::path& file, PairImport how, MapGrid& grid,
                  const Monitor& monitor = {});

// QGIS knows one plane, so pairs on others are written as disabled.
std::string qgis_points_text(const Calibration& calibration, MapGrid grid);

// image_x, image_y.
std::vector<Pixel> read_pixels(const std::filesystem::path& file);

// x, y: at least three corners.
std::vector<FloorPoint> read_area(const std::filesystem::path& file, MapGrid& grid);

}  // namespace floortrace
