#include "core/formats/plan.h"

#include <algorithm>
#include <numbers>

#include <pugixml.hpp>

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/map_systems.h"
#include "core/formats/pdf.h"
#include "core/video/image_folder.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

constexpr double kGuessedWidthM = 30;

// plan.png goes with plan.pgw, plan.pngw or plan.wld.
fs::path world_file_of(const fs::path& picture) {
  const std::string type = lower_case(picture.extension().string());
  const std::string brief = type.size() > 2 ? std::string{'.', type[1], type.back(), 'w'} : ".wld";
  for (const fs::path& file : list_folder(full_path(picture).parent_path())) {
    const std::string other = lower_case(file.extension().string());
    if (file.stem() == picture.stem() && (other == brief || other == type + 'w' || other == ".wld"))
      return file;
  }
  return {};
}

Affine read_six_numbers(const fs::path& file) {
  const std::string text = read_text(file, kMostSettingsBytes);
  std::vector<double> values;
  int line_number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++line_number;
    std::string cell(trimmed(line));
    if (cell.empty()) continue;
    std::ranges::replace(cell, ',', '.');
    const std::optional<double> value = parse_number(cell);
    if (!value)
      throw FileError(file, line_number, worded("\"{:.40}\" is not a number", trimmed(line)));
    values.push_back(*value);
  }
  if (values.size() != 6)
    throw FileError(file, worded("a world file has 6 numbers, and this has {}", values.size()));
  const Affine map_from_centres{values[0], values[2], values[4], values[1], values[3], values[5]};
  if (!std::isnormal(map_from_centres.determinant()))
    throw FileError(file, worded("gives the pixels no size"));
  // A world file places the centre of the first pixel, and we measure from that pixel's corner.
  return map_from_centres * Affine{.tx = -0.5, .ty = -0.5};
}

// Map programs state the coordinate system in plan.prj, or in plan.png.aux.xml.
std::optional<MapSystem> stated_system(const fs::path& world_file) {
  for (const fs::path& file : list_folder(full_path(world_file).parent_path())) {
    const std::string name = lower_case(file.filename().string());
    if (!name.starts_with(lower_case(world_file.stem().string()) + '.') ||
        !(name.ends_with(".prj") || name.ends_with(".aux.xml")))
      continue;
    std::string text = read_text(file, kMostSettingsBytes);
    if (name.ends_with(".xml")) {
      pugi::xml_document document;
      if (!document.load_string(text.c_str()))
        throw FileError(file, worded("is not well-formed XML"));
      text = document.select_node("//SRS | //WKT").node().text().get();
    }
    if (!trimmed(text).empty()) return MapSystem::stated_in(file, text);
  }
  return std::nullopt;
}

// None for metres on the floor.
std::optional<MapSystem> system_by_values(const Affine& map, const fs::path& file,
                                          const Monitor& monitor) {
  constexpr double kFinestMPerPx = 1e-4;
  constexpr int kWebMercator = 3857;
  if (map.scale() < kFinestMPerPx) return MapSystem(kLongitudeLatitude);
  const double zoom = std::log2(2 * std::numbers::pi * kMercatorRadiusM / 256 / map.scale());
  const double stretch = std::cosh(map.ty / kMercatorRadiusM);
  if (stretch < 1.01 || stretch > 12) return std::nullopt;
  if (std::abs(zoom - std::round(zoom)) < 2e-4) {
    monitor.notice(
        worded("{}: its pixels are those of a web map's tiles, so it is read as Web Mercator",
               file.string()));
    return MapSystem(kWebMercator);
  }
  const bool may_be_utm = map.tx > 160'000 && map.tx < 840'000 && map.ty > 0;
  if (may_be_utm) return std::nullopt;
  throw FileError(
      file, worded("its numbers may be metres, or Web Mercator's, which are {:.2f} times too long; "
                   "name its coordinate system in {}, as in EPSG:3857, or remove this file and set "
                   "the scale by hand",
                   stretch, file.stem().string() + ".prj"));
}

}  // namespace

bool may_be_plan(const fs::path& file) {
  const std::string type = lower_case(file.extension().string());
  return has_image_extension(file) || type == ".pdf" || type == ".svg" || type == ".svgz";
}

Affine read_world_file(const fs::path& file, PictureSize size, MapGrid& grid,
                       const Monitor& monitor) {
  const Affine map = read_six_numbers(file);
  std::optional<MapSystem> system = stated_system(file);
  if (!system) system = system_by_values(map, file, monitor);
  if (!system) return map;
  const auto floor_at = [&](double across, double down) {
    const Pixel on_map = map(Pixel{across * size.width, down * size.height});
    const std::optional<FloorPoint> point = system->to_floor({on_map.x, on_map.y}, grid);
    if (!point) throw FileError(file, worded("is not near the project's place on the earth"));
    return *point;
  };
  // Over a site, the way from one map to the other is as good as affine.
  const FloorPoint middle = floor_at(0.5, 0.5);
  const auto [left, right, top, bottom] =
      std::tuple(floor_at(0, 0.5), floor_at(1, 0.5), floor_at(0.5, 0), floor_at(0.5, 1));
  return Affine{(right.x - left.x) / size.width, (bottom.x - top.x) / size.height, middle.x,
                (right.y - left.y) / size.width, (bottom.y - top.y) / size.height, middle.y} *
         Affine{.tx = -size.width / 2.0, .ty = -size.height / 2.0};
}

Plan read_plan(const fs::path& file, MapGrid& grid, const Monitor& monitor,
               const SvgDrawer& draw_svg) {
  const std::string type = lower_case(file.extension().string());
  const bool is_svg = type.starts_with(".svg") && draw_svg;
  std::string bytes = is_svg           ? draw_svg(file)
                      : type == ".pdf" ? png_of_pdf(file, monitor)
                                       : read_file(file);
  const cv::Mat picture = decode_image(bytes, file);
  const double scale = kGuessedWidthM / picture.cols;
  Plan plan{file.filename().string(),
            std::make_shared<const std::string>(std::move(bytes)),
            {picture.cols, picture.rows},
            {.xx = scale, .yy = -scale, .ty = scale * picture.rows}};
  // A world file counts pixels, which a drawing has none of.
  if (const fs::path world_file = world_file_of(file);
      !world_file.empty() && !is_svg && type != ".pdf") {
    plan.floor_from_plan = read_world_file(world_file, plan.size, grid, monitor);
    plan.has_scale = true;
  }
  return plan;
}

}  // namespace floortrace
