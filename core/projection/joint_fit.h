#pragma once

#include "core/projection/ties.h"

namespace floortrace {

// A bundle adjustment on the floor: the positions of the tied spots that let all cameras fit their
// pairs best. Measured spots stay fixed.
TiePlaces refine_ties(const Scene& scene);

}  // namespace floortrace
