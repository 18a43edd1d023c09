#pragma once

#include <filesystem>

#include "core/base/monitor.h"
#include "core/store/project.h"

namespace floortrace {

// The demo project in `folder`, not yet run; one that is already there is left as it is. Its three
// cameras are windows cut from one view of PETS 2009, with an overlap and a blind gap. They are
// written to `folder`/cameras as camera folders, which makes them an example of the layout too.
Project demo_project(const std::filesystem::path& folder, const Monitor& monitor = {});

}  // namespace floortrace
