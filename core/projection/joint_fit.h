#pragma once

#include "core/projection/ties.h"

namespace floortrace {

// Where the tied spots must be for all cameras to fit their pairs best, while the measured spots
// stay. It is a bundle adjustment on the floor.
TiePlaces refine_ties(const Scene& scene);

}  // namespace floortrace
