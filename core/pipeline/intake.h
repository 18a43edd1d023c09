#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/pipeline/split_screens.h"
#include "core/store/project.h"

namespace floortrace {

// In frames a second, by camera's name. One with no name is for all the others.
using FrameRates = std::map<std::string, double>;

// Throws Error for a name that no camera has.
void set_frame_rates(Scene& scene, const FrameRates& rates);

// The cameras of `inputs`. A warning of a rate that `rates` sets is not given.
Scene scene_of_inputs(const std::vector<std::filesystem::path>& inputs, const FrameRates& rates,
                      const Monitor& monitor, const StatedPanes& panes = {});

// The project at `file`, made from `inputs`. One that is already there keeps its caches and all
// that was done in it, except where an input has changed since it was last read, or `rates` say
// otherwise. If that changes its cameras or its floor, a copy of it is kept beside it. `flags` are
// the options that the command gives, which the run saves. An option that only the last such
// command's flag had set is dropped.
Project project_for_inputs(const std::filesystem::path& file,
                           const std::vector<std::filesystem::path>& inputs,
                           const Monitor& monitor = {}, const FrameRates& rates = {},
                           const Settings& flags = {}, const StatedPanes& panes = {});

}  // namespace floortrace
