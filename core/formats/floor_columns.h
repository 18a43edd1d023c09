#pragma once

#include "core/formats/map_systems.h"
#include "core/formats/table.h"

// The x and y of the tables that hold places on the floor. Private to core/formats.
namespace floortrace {

// QGIS names the map's coordinate system after this, above the header.
constexpr std::string_view kSystemMark = "#CRS:";

// Formats a number so that it reads back exactly, and never as grouped thousands, as 12.345 might.
std::string exact(double value);

Column floor_x_column(std::vector<std::string_view> names);
Column floor_y_column(std::vector<std::string_view> names);

// Reads two columns in a row as metres, whatever unit or map system the table names.
class FloorColumns {
 public:
  FloorColumns(Table& table, std::size_t x_column, MapGrid& grid);

  FloorPoint point();

 private:
  double metres_per(const std::string& unit) const;

  Table& table_;
  std::size_t x_column_;
  MapGrid& grid_;
  std::optional<MapSystem> system_;  // None for the floor's own coordinates.
  FloorPoint scale_{1, 1};           // To the unit of the system, or else to metres.
};

}  // namespace floortrace
