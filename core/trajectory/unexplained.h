#pragma once

#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// How much of the camera's movement the result's people leave unexplained, within the result's span
// and outside the masks.
Unexplained unexplained_in(const Camera& camera, const std::vector<Stir>& stirs,
                           const Result& result);

}  // namespace floortrace
