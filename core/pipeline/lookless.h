#pragma once

#include "core/scene/result.h"

namespace floortrace {

// A run's result with nothing that describes how anybody looks, of which the scene's corrections
// make the very same people.
Result without_looks(const Result& found);

}  // namespace floortrace
