#include "core/formats/floor_columns.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/formats/units.h"

namespace floortrace {
namespace {

// Empty if none is.
std::string_view system_named_in(std::string_view title) {
  const std::size_t mark = title.find(kSystemMark);
  if (mark == std::string_view::npos) return {};
  const std::string_view line = title.substr(0, title.find('\n', mark)).substr(mark);
  // A spreadsheet fills the row with empty cells.
  return trimmed(line.substr(0, line.find_last_not_of(",;|\t \"") + 1).substr(kSystemMark.size()));
}

}  // namespace

std::string exact(double value) {
  const std::string text = fmt::format("{}", value);
  return text.find('.') + 4 == text.size() && text.find('.') != std::string::npos ? text + '0'
                                                                                  : text;
}

Column floor_x_column(std::vector<std::string_view> names) {
  return {.names = std::move(names),
          .fallbacks = {"longitude", "lon", "long", "lng"},
          .takes_unit = true};
}

Column floor_y_column(std::vector<std::string_view> names) {
  return {.names = std::move(names), .fallbacks = {"latitude", "lat"}, .takes_unit = true};
}

FloorColumns::FloorColumns(Table& table, std::size_t x_column, MapGrid& grid)
    : table_(table), x_column_(x_column), grid_(grid) {
  const auto is_in_degrees = [&](std::size_t column, const Column& names) {
    return std::ranges::any_of(
        names.fallbacks, [&](std::string_view name) { return table.is_headed(column, name); });
  };
  const bool has_longitude = is_in_degrees(x_column, floor_x_column({}));
  if (has_longitude != is_in_degrees(x_column + 1, floor_y_column({})))
    table.fail(worded("latitude and longitude must come together"));
  if (const std::string_view named = system_named_in(table.title()); !named.empty())
    system_ = MapSystem::stated_in(table.file(), named);
  if (has_longitude && !(system_ && system_->has_angles())) system_.emplace(kLongitudeLatitude);
  // A unit that is named once holds for both.
  const std::string x_unit = table.unit(x_column);
  const std::string y_unit = table.unit(x_column + 1);
  if ((x_unit.empty() && y_unit.empty()) || (system_ && system_->has_angles())) return;
  const double own_unit_m = system_ ? system_->metres_per_unit() : 1;
  scale_ = {metres_per(x_unit.empty() ? y_unit : x_unit) / own_unit_m,
            metres_per(y_unit.empty() ? x_unit : y_unit) / own_unit_m};
}

FloorPoint FloorColumns::point() {
  const FloorPoint given{table_.number(x_column_), table_.number(x_column_ + 1)};
  const FloorPoint scaled{given.x * scale_.x, given.y * scale_.y};
  const std::optional<FloorPoint> point = system_ ? system_->to_floor(scaled, grid_) : scaled;
  if (!point)
    table_.fail(worded("{}, {} is not near the project's place on the earth", given.y, given.x));
  return *point;
}

double FloorColumns::metres_per(const std::string& unit) const {
  const std::optional<double> metres = metres_in(unit);
  if (!metres)
    table_.fail(worded("the unit \"{:.40}\" is none of m, cm, mm, km, ft, in and yd", unit));
  return *metres;
}

}  // namespace floortrace
