#pragma once

#include <filesystem>
#include <vector>

#include "core/base/monitor.h"
#include "core/store/project.h"

namespace floortrace {

// The project at `file`, made from `inputs`. One that is already there is used again for its
// caches and corrections; if the inputs differ from what it holds, a copy of it is kept beside it.
Project project_for_inputs(const std::filesystem::path& file,
                           const std::vector<std::filesystem::path>& inputs,
                           const Monitor& monitor = {});

}  // namespace floortrace
