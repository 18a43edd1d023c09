#pragma once

#include <optional>
#include <string_view>

namespace floortrace {

// For the name or symbol of a unit of length, in lower case; none for any other word.
std::optional<double> metres_in(std::string_view unit);

}  // namespace floortrace
