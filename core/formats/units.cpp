#include "core/formats/units.h"

#include <algorithm>
#include <vector>

namespace floortrace {

std::optional<double> metres_in(std::string_view unit) {
  static const std::vector<std::pair<double, std::vector<std::string_view>>> kUnits{
      {1, {"m", "metre", "meter", "米"}},
      {0.001, {"mm", "millimetre", "millimeter", "毫米"}},
      {0.01, {"cm", "centimetre", "centimeter", "zentimeter", "厘米"}},
      {0.1, {"dm", "decimetre", "decimeter"}},
      {1000, {"km", "kilometre", "kilometer"}},
      {0.0254, {"in", "inch", "inches"}},
      {0.3048, {"ft", "foot", "feet"}},
      {0.9144, {"yd", "yard"}}};
  for (const auto& [metres, names] : kUnits) {
    if (std::ranges::any_of(names, [unit](std::string_view name) {
          return unit == name || (name.size() > 3 && unit.ends_with('s') &&
                                  unit.substr(0, unit.size() - 1) == name);
        }))
      return metres;
  }
  return std::nullopt;
}

}  // namespace floortrace
