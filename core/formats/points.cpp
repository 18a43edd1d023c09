#include "core/formats/points.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/base/encoding.h"
#include "core/base/receipts.h"
#include "core/base/text.h"
#include "core/base/warning_codes.h"
#include "core/formats/floor_columns.h"
#include "core/projection/diagnosis.h"
#include "core/projection/swaps.h"
#include "core/scene/parting.h"

namespace floortrace {
namespace {

constexpr std::string_view kMainPlane = "floor";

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

Column pixel_column(std::vector<std::string_view> names) {
  return {.names = std::move(names), .takes_unit = true};
}

void require_pixels(const Table& table) {
  for (const std::string& unit : {table.unit(0), table.unit(1)}) {
    if (!unit.empty() && !unit.starts_with("px") && !unit.starts_with("pixel"))
      table.fail(worded("places in the picture must be in pixels, not in \"{:.40}\"", unit));
  }
}

Calibration read_pair_rows(const std::filesystem::path& file, PictureSize size, MapGrid& grid) {
  Table table(file,
              {pixel_column({"image_x", "sourceX", "pixelX"}),
               pixel_column({"image_y", "sourceY", "pixelY"}),
               floor_x_column({"floor_x", "mapX"}),
               floor_y_column({"floor_y", "mapY"}),
               {{"plane"}, false},
               {{"enable", "enabled"}, false}},
              Table::Header::required);
  const bool is_from_qgis = table.is_headed(3, "mapY") && !table.is_headed(1, "image_y");
  require_pixels(table);
  FloorColumns floor(table, 2, grid);
  Calibration calibration{.size = size};
  while (table.next()) {
    const Pixel pixel{table.number(0), is_from_qgis ? 0 - table.number(1) : table.number(1)};
    const std::optional<bool> enabled =
        table.text(5).empty()
            ? true
            : parse_flag(table.text(5).substr(0, table.text(5).find_first_of(".,")));
    if (!enabled) table.fail(worded("enable is \"{:.40}\", but must be 1 or 0", table.text(5)));
    // A pixel may lie a little outside the picture, such as a corner found by extending two lines.
    if (std::abs(pixel.x / size.width - 0.5) > 0.75 ||
        std::abs(pixel.y / size.height - 0.5) > 0.75) {
      table.fail(worded("the pixel {}, {} is far outside the {} x {} picture", pixel.x, pixel.y,
                        size.width, size.height));
    }
    calibration.pairs.push_back({pixel, floor.point(), parse_planes(table.text(4)), *enabled});
  }
  return calibration;
}

// Where pixels are not square, players show the picture at one size, and OpenCV at another.
Calibration read_pairs_as_shown(const std::filesystem::path& file, const Camera& camera,
                                MapGrid& grid, const Monitor& monitor) {
  const PictureSize shown = camera.size;
  const PictureSize stored = camera.stored_size();
  Calibration calibration = read_pair_rows(
      file, {std::max(shown.width, stored.width), std::max(shown.height, stored.height)}, grid);
  calibration.size = shown;
  if (stored == shown || calibration.pairs.empty()) return calibration;
  const auto fit_in = [&](PictureSize size) {
    return std::ranges::all_of(calibration.pairs, [size](const PointPair& pair) {
      return pair.pixel.x <= size.width + 1 && pair.pixel.y <= size.height + 1;
    });
  };
  if (!fit_in(stored)) return calibration;
  // Pairs that were spread over a much wider picture would reach beyond the stored one.
  const bool are_stored =
      !fit_in(shown) || shown.width * shown.height > 1.15 * stored.width * stored.height;
  const PictureSize taken = are_stored ? stored : shown;
  const PictureSize other = are_stored ? shown : stored;
  // Those that keep to one half of it leave no doubt.
  if (fit_in(shown) && shown.width < 2 * stored.width)
    monitor.warn(WarningCode::pairs_of_unsquare_pixels, file, taken.width, taken.height,
                 other.width, other.height);
  for (PointPair& pair : calibration.pairs)
    pair.pixel = {pair.pixel.x * shown.width / taken.width,
                  pair.pixel.y * shown.height / taken.height};
  return calibration;
}

bool look_like_degrees(const std::vector<PointPair>& pairs) {
  const FloorPoint first = pairs.front().floor;
  return pairs.size() > 3 && std::max(std::abs(first.x), std::abs(first.y)) <= 180 &&
         std::ranges::all_of(
             pairs,
             [first](const PointPair& pair) { return distance(pair.floor, first) < 0.02; }) &&
         pairs[1].floor != first;
}

// Whether they are of a split screen, and fit within each of its views.
bool fit_view_by_view(const Calibration& calibration) {
  constexpr std::array<std::pair<int, int>, 5> kGrids{{{2, 1}, {1, 2}, {2, 2}, {1, 3}, {3, 3}}};
  return std::ranges::any_of(kGrids, [&](std::pair<int, int> grid) {
    return std::ranges::all_of(grid_of_panes(grid.first, grid.second), [&](const Pane& pane) {
      const Calibration own = calibration_in(pane, calibration);
      const std::optional<FloorFit> fit = try_fit(own);
      return own.pairs.empty() || (fit && fit->solution().spare_equations > 0 &&
                                   fit->misfit_in_clicks() < kCarelessClicks);
    });
  });
}

void require_fit(const Calibration& calibration, const std::filesystem::path& file) {
  try {
    if (std::ranges::any_of(calibration.pairs, &PointPair::enabled))
      static_cast<void>(FloorFit(without_wrong_pairs(calibration), calibration.size));
  } catch (const CalibrationError& error) {
    if (fit_view_by_view(calibration)) return;
    throw FileError(
        file,
        look_like_degrees(calibration.pairs)
            ? worded(
                  "its floor points look like degrees; head those columns latitude and longitude")
            : explained(error, calibration));
  }
}

Calibration with_pairs(Calibration calibration, const std::vector<PointPair>& more) {
  const auto own_count = std::ssize(calibration.pairs);
  for (const PointPair& pair : more) {
    const auto own_end = calibration.pairs.begin() + own_count;
    const auto twin =
        std::ranges::find(calibration.pairs.begin(), own_end, pair.pixel, &PointPair::pixel);
    if (twin == own_end) {
      calibration.pairs.push_back(pair);
    } else if (twin->floor != pair.floor) {
      *twin = pair;
    }
  }
  return calibration;
}

}  // namespace

Calibration read_pairs(const std::filesystem::path& file, const Camera& camera, MapGrid& grid,
                       const Monitor& monitor) {
  Calibration calibration = read_pairs_as_shown(file, camera, grid, monitor);
  require_fit(calibration, file);
  return calibration;
}

void import_pairs(Camera& camera, const std::filesystem::path& file, PairImport how, MapGrid& grid,
                  const Monitor& monitor) {
  std::vector<Warning> warnings;
  Calibration calibration =
      read_pairs_as_shown(file, camera, grid, monitor.keeping_warnings_in(warnings));
  if (calibration.pairs.empty()) throw FileError(file, worded("holds no point pairs"));
  // Pairs that were only proposed give way to any that the user brings.
  if (how == PairImport::add && camera.calibration.origin == Calibration::Origin::user) {
    const bool fits_alone = try_fit(calibration).has_value();
    calibration = with_pairs(camera.calibration, calibration.pairs);
    if (fits_alone && !try_fit(calibration))
      throw FileError(file, worded("its pairs fit each other, but not those that camera {} has; "
                                   "replace those instead of adding to them",
                                   camera.name) +
                                by_audience(" (--replace)", {}));
  }
  require_fit(calibration, file);
  camera.set_calibration(std::move(calibration));
  std::ranges::move(warnings, std::back_inserter(camera.warnings));
  ReceiptBook::note_as_input(file);
}

std::string qgis_points_text(const Calibration& calibration, MapGrid grid) {
  std::string text;
  double unit_m = 1;
  if (!calibration.pairs.empty() && is_on_map(calibration.pairs.front().floor, grid)) {
    text = fmt::format("{} EPSG:{}\n", kSystemMark, grid.epsg);
    unit_m = MapSystem(grid.epsg).metres_per_unit();
  }
  text += "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual\n";
  for (const PointPair& pair : calibration.pairs) {
    const bool is_on_floor = pair.planes.empty() || std::ranges::count(pair.planes, "") > 0;
    text += fmt::format("{},{},{},{},{:d},0,0,0\n", exact(pair.floor.x / unit_m),
                        exact(pair.floor.y / unit_m), exact(pair.pixel.x), exact(0 - pair.pixel.y),
                        pair.enabled && is_on_floor);
  }
  return text;
}

std::vector<Pixel> read_pixels(const std::filesystem::path& file) {
  Table table(file, {pixel_column({"image_x"}), pixel_column({"image_y"})},
              Table::Header::required);
  require_pixels(table);
  std::vector<Pixel> pixels;
  while (table.next()) pixels.push_back({table.number(0), table.number(1)});
  return pixels;
}

std::vector<FloorPoint> read_area(const std::filesystem::path& file, MapGrid& grid) {
  Table table(file, {floor_x_column({"x", "floor_x"}), floor_y_column({"y", "floor_y"})},
              Table::Header::required);
  FloorColumns floor(table, 0, grid);
  std::vector<FloorPoint> corners;
  while (table.next()) corners.push_back(floor.point());
  if (corners.size() < 3) {
    throw FileError(file,
                    worded("an area needs at least 3 corners, and this has {}", corners.size()));
  }
  return corners;
}

}  // namespace floortrace
