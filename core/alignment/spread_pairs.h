#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/scene/calibration.h"

namespace floortrace {

using FloorOfPixel = std::function<std::optional<FloorPoint>(Pixel)>;

// Point pairs that give that map, spread about where `boxes` stand. None if they would fix no
// projection.
std::optional<Calibration> pairs_for(const FloorOfPixel& map, const std::vector<Box>& boxes,
                                     PictureSize size);

}  // namespace floortrace
