#pragma once

#include <optional>
#include <string_view>

namespace floortrace {

// Metres per unit, for the lower-case name or symbol of a unit of length; none for any other word.
std::optional<double> metres_in(std::string_view unit);

}  // namespace floortrace
