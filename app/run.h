#pragma once

#include "app/commands.h"
#include "app/console.h"
#include "core/pipeline/run.h"

namespace floortrace::app {

// Runs with the command line's options laid over `base`, keeps them with the project once the run
// has finished, and prints the summary. If asked, it first aligns the cameras and prints what that
// changed.
RunOutcome run_with(Project& project, const Settings& base, const Arguments& arguments,
                    Console& console);

}  // namespace floortrace::app
