#pragma once

#include <filesystem>
#include <functional>

#include "core/alignment/align.h"
#include "core/detection/environment.h"
#include "core/pipeline/options.h"
#include "core/pipeline/summary.h"

namespace floortrace {

// Called before the long work starts, but not if the run is refused, as for a missing model.
using OnAccepted = std::function<void()>;

// Runs the stages that are out of date and saves the result. Any thread may call it. The scene
// stays as it is, except that a clock which nobody has set, and which the people show to be out, is
// mended. If it fails or is stopped, the project keeps its earlier result and whatever was finished
// on the way. Throws Error.
RunOutcome run_project(Project& project, const Options& options, const Environment& environment,
                       const Monitor& monitor = {}, const OnAccepted& on_accepted = {});

// Tracks each camera, and says what the people tell of the clocks and of cameras that lack pairs.
// Of the project it changes only the cache. Throws Error.
Alignment align_project(Project& project, Options options, const Environment& environment,
                        const Monitor& monitor = {}, const OnAccepted& on_accepted = {});

}  // namespace floortrace
