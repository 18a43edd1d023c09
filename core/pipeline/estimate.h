#pragma once

#include <optional>

#include "core/detection/environment.h"
#include "core/pipeline/options.h"
#include "core/store/project.h"

namespace floortrace {

// About how many seconds the rest of a run's search will take, which is nearly all of its time. It
// searches stretches from all over the recordings for a few seconds, and caches them, so the run
// loses nothing. None if little is left to search.
std::optional<double> estimate_run_s(Project& project, const Scene& as_filmed,
                                     const Options& options, const Environment& environment,
                                     const Monitor& monitor);

}  // namespace floortrace
