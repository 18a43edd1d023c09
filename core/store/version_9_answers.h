#pragma once

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Up to format version 8, a piece that a correction had cut loose was merged at once with whom it
// fitted best. Everybody who was then shown got a pin, so a piece with none had been merged.
// Returns the scene with a merge for each, so that the same people are shown.
Scene with_leftovers_merged(const Result& found, Scene scene);

}  // namespace floortrace
