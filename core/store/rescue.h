#pragma once

#include "core/base/monitor.h"
#include "core/store/project.h"

namespace floortrace {

// A copy of the project at `from`, with `scene` and `settings`, in place of any file at `file`. If
// the original is gone or damaged, the copy has those two and what was learned, as far as that can
// be read. Throws FileError.
Project copy_or_rescue(const std::filesystem::path& from, const std::filesystem::path& file,
                       Scene scene, const Settings& settings, const Monitor& monitor);

}  // namespace floortrace
