#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string_view>

#include "core/scene/scene.h"

// A floor on a map has the easting and northing of its grid as x and y, in metres whatever the
// grid's own unit. Everything here throws Error if PROJ lacks its database.
namespace floortrace {

constexpr int kLongitudeLatitude = 4326;  // The EPSG code of WGS 84.

// What the x and y of a map or a table mean. As in GIS programs, x is the easting or the longitude,
// whichever comes first in the system's definition. One thread at a time may use it.
class MapSystem {
 public:
  // Throws Error if no system of places on a map has that code.
  explicit MapSystem(int epsg);
  // From well-known text, or a code such as EPSG:2263. Heights are ignored. Throws FileError.
  static MapSystem stated_in(const std::filesystem::path& file, std::string_view description);

  MapSystem(MapSystem&& other) noexcept;
  MapSystem& operator=(MapSystem&& other) noexcept;
  ~MapSystem();

  bool has_angles() const;
  // Only for a system without angles. The map may stretch these metres.
  double metres_per_unit() const;

  // In true metres on `grid`. The first point on the earth sets the grid: to this system if that is
  // true to scale there and has an EPSG code, and else to the UTM zone. None for a point that is
  // not on the earth, or lies where the grid is not true to scale.
  std::optional<FloorPoint> to_floor(FloorPoint point, MapGrid& grid);
  // A floor without a grid is taken to be on this system, which then must have no angles. None for
  // a point that the system does not reach.
  std::optional<FloorPoint> from_floor(FloorPoint point, MapGrid grid);

 private:
  struct State;
  explicit MapSystem(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

// False without a grid, and for a point measured from some corner of the site: a project keeps its
// grid when its pairs are replaced by such points.
bool is_on_map(FloorPoint point, MapGrid grid);

}  // namespace floortrace
