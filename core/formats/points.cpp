#include "core/formats/points.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/base/text.h"
#include "core/formats/table.h"
#include "core/projection/floor_fit.h"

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

Calibration read_pairs(const std::filesystem::path& file, PictureSize size) {
  Table table(file,
              {{{"image_x"}}, {{"image_y"}}, {{"floor_x"}}, {{"floor_y"}}, {{"plane"}, false}},
              Table::Header::required);
  Calibration calibration{.size = size};
  while (table.next()) {
    const Pixel pixel{table.number(0), table.number(1)};
    // A little outside happens: a corner found by extending two lines.
    if (std::abs(pixel.x / size.width - 0.5) > 0.75 ||
        std::abs(pixel.y / size.height - 0.5) > 0.75) {
      table.fail(fmt::format("the pixel {}, {} is far outside the {} x {} picture", pixel.x,
                             pixel.y, size.width, size.height));
    }
    calibration.pairs.push_back(
        {pixel, {table.number(2), table.number(3)}, parse_planes(table.text(4))});
  }
  try {
    if (!calibration.pairs.empty()) static_cast<void>(FloorFit(calibration, size));
  } catch (const CalibrationError& error) {
    throw FileError(file, error.what());
  }
  return calibration;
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
    throw FileError(
        file, fmt::format("an area needs at least 3 corners, and this has {}", corners.size()));
  }
  return corners;
}

}  // namespace floortrace
