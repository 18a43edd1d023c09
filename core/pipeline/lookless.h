#pragma once

#include "core/trajectory/assemble.h"

namespace floortrace {

// A run's result with nothing that describes how anybody looks, of which the scene's corrections
// make the very same people.
Result without_looks(const Result& found, const Scene& scene, const AssemblyOptions& assembly);

}  // namespace floortrace
