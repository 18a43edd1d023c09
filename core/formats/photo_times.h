#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "core/scene/clock.h"

namespace floortrace {

// The clock of photographs that are named by their time, with its `started_at`. Those of one second
// are placed in it by the milliseconds in their names, or else evenly. None unless every name has a
// time, and the times rise.
std::optional<FrameClock> clock_of_photos(const std::vector<std::filesystem::path>& photos);

}  // namespace floortrace
