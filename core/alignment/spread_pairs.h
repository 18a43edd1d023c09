#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/scene/calibration.h"

namespace floortrace {

using FloorOfPixel = std::function<std::optional<FloorPoint>(Pixel)>;

// Point pairs sampled from `map`, spread over the part of the picture where `boxes` stand. None if
// the pairs would not determine a projection.
std::optional<Calibration> pairs_for(const FloorOfPixel& map, const std::vector<Box>& boxes,
                                     PictureSize size);

}  // namespace floortrace
