#pragma once

#include <optional>
#include <string_view>

#include "core/scene/scene.h"

namespace floortrace {

// What the x and y of a map or a table mean.
struct MapSystem {
  enum class Kind { lengths, degrees, web_mercator };

  Kind kind = Kind::lengths;
  FloorPoint metres_per_unit{1, 1};  // Only for Kind::lengths.

  // Converts to true metres. Degrees (longitude as x) and Web Mercator are projected onto the UTM
  // zone of `grid`; the first such point sets that zone. None for a point that is not on the earth,
  // or is far from the zone.
  std::optional<FloorPoint> to_floor(FloorPoint point, MapGrid& grid) const;
};

// Parses the description of a coordinate system from a .prj file or QGIS: well-known text, or an
// EPSG code. None if it is neither.
std::optional<MapSystem> map_system_in(std::string_view description);

}  // namespace floortrace
