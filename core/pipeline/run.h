#pragma once

#include <filesystem>
#include <vector>

#include "core/pipeline/environment.h"
#include "core/pipeline/options.h"
#include "core/pipeline/summary.h"

namespace floortrace {

// Runs the stages that are out of date and saves the result. It owns no thread of control: call it
// from any one. If it fails or is stopped, the project keeps its earlier result and whatever was
// finished on the way. Throws Error.
RunOutcome run_project(Project& project, const Options& options, const Environment& environment,
                       const Monitor& monitor = {});

// The project at `file`, made from `inputs`. One that is already there is used again for its
// caches and corrections; if the inputs differ from what it holds, a copy of it is kept beside it.
Project project_for_inputs(const std::filesystem::path& file,
                           const std::vector<std::filesystem::path>& inputs,
                           const Monitor& monitor = {});

// <camera>.txt, floor.csv and summary.json.
void write_outputs(const RunOutcome& outcome, const std::filesystem::path& folder);

}  // namespace floortrace
