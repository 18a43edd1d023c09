#pragma once

#include "core/base/monitor.h"
#include "core/store/check.h"
#include "core/store/project.h"

// Sound copies of projects that may be damaged. The original is only read. Both throw FileError.
namespace floortrace {

// All that can be read of the project at `from`, in place of any other file at `file`. What is
// suspect is kept. Returns what checking the original finds.
CheckReport rescue_project(const std::filesystem::path& from, const std::filesystem::path& file,
                           const Monitor& monitor = {});

// The same, but with `scene` and `settings` as the user's own work, so it serves even if the
// original is gone. What it could not copy is a notice.
Project copy_or_rescue(const std::filesystem::path& from, const std::filesystem::path& file,
                       Scene scene, const Settings& settings, const Monitor& monitor);

}  // namespace floortrace
