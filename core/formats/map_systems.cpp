#include "core/formats/map_systems.h"

#include <algorithm>
#include <numbers>

#include <GeographicLib/UTMUPS.hpp>

#include "core/base/text.h"

namespace floortrace {
namespace {

// Metres per unit, from the last unit of length in well-known text, which is that of the axes.
double unit_in(std::string_view text) {
  const std::size_t unit = text.rfind("unit[\"");
  const std::size_t comma = text.find(',', std::min(unit, text.size()));
  if (comma == std::string_view::npos) return 1;
  const std::string_view rest = text.substr(comma + 1);
  const double metres = parse_number(trimmed(rest.substr(0, rest.find_first_of(",]")))).value_or(1);
  return metres > 0 ? metres : 1;
}

}  // namespace

std::optional<FloorPoint> MapSystem::to_floor(FloorPoint point, MapGrid& grid) const {
  using GeographicLib::UTMUPS;
  constexpr double kDegreesARadian = 180 / std::numbers::pi;
  if (kind == Kind::lengths)
    return FloorPoint{point.x * metres_per_unit.x, point.y * metres_per_unit.y};
  if (kind == Kind::web_mercator)
    point = {kDegreesARadian * point.x / kMercatorRadiusM,
             kDegreesARadian * std::atan(std::sinh(point.y / kMercatorRadiusM))};
  if (!(std::abs(point.y) <= 90 && std::abs(point.x) <= 360)) return std::nullopt;
  try {
    int zone = 0;
    bool is_north = true;
    FloorPoint own;
    UTMUPS::Forward(point.y, point.x, zone, is_north, own.x, own.y);
    if (grid.epsg == 0) grid.epsg = UTMUPS::EncodeEPSG(zone, is_north);
    // A site may lie across the edge of a zone, or the equator.
    int grid_zone = 0;
    bool is_grid_north = true;
    UTMUPS::DecodeEPSG(grid.epsg, grid_zone, is_grid_north);
    UTMUPS::Transfer(zone, is_north, own.x, own.y, grid_zone, is_grid_north, point.x, point.y,
                     zone);
    return std::isfinite(point.x + point.y) ? std::optional(point) : std::nullopt;
  } catch (const GeographicLib::GeographicErr&) {
    return std::nullopt;
  }
}

std::optional<MapSystem> map_system_in(std::string_view description) {
  const std::string text = lower_case(description);
  const auto has_any = [&text](std::initializer_list<const char*> signs) {
    return std::ranges::any_of(
        signs, [&text](const char* sign) { return text.find(sign) != std::string::npos; });
  };
  if (has_any({"pseudo-mercator", "pseudo_mercator", "pseudo mercator", "web_mercator",
               "auxiliary_sphere", "epsg:3857", "epsg:900913"}))
    return MapSystem{MapSystem::Kind::web_mercator};
  if (has_any({"projcs[", "projcrs["}))
    return MapSystem{.metres_per_unit = {unit_in(text), unit_in(text)}};
  if (has_any({"geogcs[", "geogcrs[", "geodcrs[", "epsg:4326"}))
    return MapSystem{MapSystem::Kind::degrees};
  return std::nullopt;
}

}  // namespace floortrace
