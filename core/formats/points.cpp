#include "core/formats/points.h"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/core.h>

#include "core/base/encoding.h"
#include "core/base/text.h"
#include "core/formats/table.h"
#include "core/projection/floor_fit.h"

namespace floortrace {
namespace {

constexpr std::string_view kMainPlane = "floor";

// Reads back as the same number, and never as thousands, which 12.345 might.
std::string exact(double value) {
  const std::string text = fmt::format("{}", value);
  return text.find('.') + 4 == text.size() && text.find('.') != std::string::npos ? text + '0'
                                                                                  : text;
}

}  // namespace

std::vector<std::string> parse_planes(std::string_view text) {
  std::vector<std::string> names;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('+'), text.size());
    std::string name = lower_case(trimmed(text.substr(0, end)));
    if (name == kMainPlane) name.clear();
    if (std::ranges::count(names, name) == 0) names.push_back(name);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  if (names.size() == 1 && names.front().empty()) names.clear();
  return names;
}

std::string format_planes(const std::vector<std::string>& planes) {
  std::string text;
  for (const std::string& name : planes)
    text.append(text.empty() ? "" : "+").append(name.empty() ? kMainPlane : name);
  return text.empty() ? std::string(kMainPlane) : text;
}

namespace {

// QGIS names the map's coordinate system above the header.
void require_metres(std::string_view title, const std::filesystem::path& file) {
  const std::string system = lower_case(title.substr(std::min(title.find("#CRS:"), title.size())));
  if (std::ranges::any_of(std::array{"#crs: geog", "unit[\"foot", "survey foot", "pseudo-mercator"},
                          [&](const char* sign) { return system.find(sign) != std::string::npos; }))
    throw FileError(file, worded("its map coordinates are degrees, feet or Web Mercator; save the "
                                 "points in true metres, such as UTM's"));
}

Calibration read_pair_rows(const std::filesystem::path& file, PictureSize size) {
  Table table(file,
              {{{"image_x", "sourceX", "pixelX"}},
               {{"image_y", "sourceY", "pixelY"}},
               {{"floor_x", "mapX"}},
               {{"floor_y", "mapY"}},
               {{"plane"}, false},
               {{"enable", "enabled"}, false}},
              Table::Header::required);
  const bool is_from_qgis = table.is_headed(3, "mapY") && !table.is_headed(1, "image_y");
  require_metres(table.title(), file);
  Calibration calibration{.size = size};
  while (table.next()) {
    const Pixel pixel{table.number(0), is_from_qgis ? 0 - table.number(1) : table.number(1)};
    const std::optional<bool> enabled =
        table.text(5).empty()
            ? true
            : parse_flag(table.text(5).substr(0, table.text(5).find_first_of(".,")));
    if (!enabled) table.fail(worded("enable is \"{:.40}\", but must be 1 or 0", table.text(5)));
    // A little outside happens: a corner found by extending two lines.
    if (std::abs(pixel.x / size.width - 0.5) > 0.75 ||
        std::abs(pixel.y / size.height - 0.5) > 0.75) {
      table.fail(worded("the pixel {}, {} is far outside the {} x {} picture", pixel.x, pixel.y,
                        size.width, size.height));
    }
    calibration.pairs.push_back(
        {pixel, {table.number(2), table.number(3)}, parse_planes(table.text(4)), *enabled});
  }
  return calibration;
}

Calibration fitting(Calibration calibration, const std::filesystem::path& file) {
  try {
    if (std::ranges::any_of(calibration.pairs, &PointPair::enabled))
      static_cast<void>(FloorFit(calibration, calibration.size));
  } catch (const CalibrationError& error) {
    throw FileError(file, error.what());
  }
  return calibration;
}

}  // namespace

Calibration read_pairs(const std::filesystem::path& file, PictureSize size) {
  return fitting(read_pair_rows(file, size), file);
}

Calibration with_pairs_from(const std::filesystem::path& file, Calibration calibration) {
  const std::vector<PointPair> read = read_pair_rows(file, calibration.size).pairs;
  if (read.empty()) throw FileError(file, worded("holds no point pairs"));
  const auto own_count = std::ssize(calibration.pairs);
  for (const PointPair& pair : read) {
    const auto own_end = calibration.pairs.begin() + own_count;
    const auto twin =
        std::ranges::find(calibration.pairs.begin(), own_end, pair.pixel, &PointPair::pixel);
    if (twin == own_end) {
      calibration.pairs.push_back(pair);
    } else if (twin->floor != pair.floor) {
      *twin = pair;
    }
  }
  return fitting(std::move(calibration), file);
}

std::string qgis_points_text(const Calibration& calibration) {
  std::string text = "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual\n";
  for (const PointPair& pair : calibration.pairs) {
    const bool is_on_floor = pair.planes.empty() || std::ranges::count(pair.planes, "") > 0;
    text += fmt::format("{},{},{},{},{:d},0,0,0\n", exact(pair.floor.x), exact(pair.floor.y),
                        exact(pair.pixel.x), exact(0 - pair.pixel.y), pair.enabled && is_on_floor);
  }
  return text;
}

std::vector<Gauge> read_gauges(const std::filesystem::path& file, const Monitor& monitor) {
  Table table(file, decode_text(read_file(file), file, monitor),
              {{.names = {"name"}, .is_text = true}, {{"x", "floor_x"}}, {{"y", "floor_y"}}},
              Table::Header::required);
  std::vector<Gauge> gauges;
  std::map<std::string, int> first_lines;
  while (table.next()) {
    const std::string name(without_formula_guard(table.text(0)));
    if (name.empty()) table.fail(worded("name is missing"));
    if (gauges.empty() || gauges.back().name != name) {
      if (!first_lines.emplace(name, table.line()).second)
        table.fail(worded("the corners of \"{:.40}\" must stand together", name));
      gauges.push_back({name, {}});
    }
    gauges.back().corners.push_back({table.number(1), table.number(2)});
  }
  if (gauges.empty()) throw FileError(file, worded("holds no lines or zones"));
  for (Gauge& gauge : gauges) {
    // Maps close an outline by repeating its first corner.
    while (gauge.corners.size() > 1 && gauge.corners.back() == gauge.corners.front())
      gauge.corners.pop_back();
    if (gauge.corners.size() < 2)
      throw FileError(
          file, first_lines.at(gauge.name),
          worded("\"{:.40}\" is a single point; a line needs two corners, and a zone three",
                 gauge.name));
  }
  return gauges;
}

std::string gauges_text(const std::vector<Gauge>& gauges) {
  std::string text = "name,x,y\n";
  for (const Gauge& gauge : gauges) {
    for (const FloorPoint corner : gauge.corners)
      text += fmt::format("{},{},{}\n", csv_cell(gauge.name), exact(corner.x), exact(corner.y));
  }
  return text;
}

std::vector<Pixel> read_pixels(const std::filesystem::path& file) {
  Table table(file, {{{"image_x"}}, {{"image_y"}}}, Table::Header::required);
  std::vector<Pixel> pixels;
  while (table.next()) pixels.push_back({table.number(0), table.number(1)});
  return pixels;
}

std::vector<FloorPoint> read_area(const std::filesystem::path& file) {
  Table table(file, {{{"x", "floor_x"}}, {{"y", "floor_y"}}}, Table::Header::required);
  std::vector<FloorPoint> corners;
  while (table.next()) corners.push_back({table.number(0), table.number(1)});
  if (!corners.empty() && corners.size() < 3) {
    throw FileError(file,
                    worded("an area needs at least 3 corners, and this has {}", corners.size()));
  }
  return corners;
}

}  // namespace floortrace
