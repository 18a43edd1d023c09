#pragma once

#include <optional>
#include <string_view>

#include "core/scene/scene.h"

namespace floortrace {

// What the x and y of a map or a table mean.
struct MapSystem {
  enum class Kind { lengths, degrees, web_mercator };

  Kind kind = Kind::lengths;
  FloorPoint metres_per_unit{1, 1};  // Of lengths.

  // In true metres. Degrees, with the longitude as x, and Web Mercator go onto the UTM zone of
  // `grid`, which the first of them chooses. None for a place that is not on the earth, or is far
  // from that zone.
  std::optional<FloorPoint> to_floor(FloorPoint point, MapGrid& grid) const;
};

// From the description of a coordinate system in a .prj file or QGIS: well-known text, or an EPSG
// code. None if it holds no such thing.
std::optional<MapSystem> map_system_in(std::string_view description);

}  // namespace floortrace
