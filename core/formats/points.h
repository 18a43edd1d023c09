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
// has latitude and longitude in their place. Those go onto `grid`.

// image_x, image_y, floor_x, floor_y and optionally plane, where "floor+stairs" is an edge pair.
// Or a QGIS .points file.
// Pairs that fix no projection for the camera's picture are refused; none at all is fine.
Calibration read_pairs(const std::filesystem::path& file, const Camera& camera, MapGrid& grid,
                       const Monitor& monitor = {});

enum class PairImport {
  add,  // The file's replace those at the same pixel. Together they must fit.
  replace,
};

// The warnings that they give stay with the camera.
void import_pairs(Camera& camera, const std::filesystem::path& file, PairImport how, MapGrid& grid,
                  const Monitor& monitor = {});

// QGIS knows one plane, so pairs on others are written as disabled.
std::string qgis_points_text(const Calibration& calibration);

// name, x, y: a row for each corner of a counting line or a zone.
std::vector<Gauge> read_gauges(const std::filesystem::path& file, MapGrid& grid,
                               const Monitor& monitor = {});
std::string gauges_text(const std::vector<Gauge>& gauges);

// image_x, image_y.
std::vector<Pixel> read_pixels(const std::filesystem::path& file);

// x, y: at least three corners, or none.
std::vector<FloorPoint> read_area(const std::filesystem::path& file, MapGrid& grid);

}  // namespace floortrace
