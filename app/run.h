#pragma once

#include "app/commands.h"
#include "app/console.h"
#include "core/pipeline/run.h"

namespace floortrace::app {

// Runs with the command line's options laid over the project's, and prints the summary. They are
// saved before the work starts, so that a plain `run` resumes a killed one. If asked, it first
// aligns the cameras and prints what that changed.
RunOutcome run_with(Project& project, const Arguments& arguments, Console& console);

}  // namespace floortrace::app
