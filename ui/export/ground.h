#pragma once

#include "core/base/monitor.h"
#include "ui/painting/floor.h"

namespace floortrace::ui {

// The plan or, without one and if `may_show_footage`, the cameras' empty views laid flat. It needs
// no document, and is slow to make. Footage that cannot be read is left out, with a notice.
Ground ground_of(const Scene& scene, bool may_show_footage, const Monitor& monitor = {});

}  // namespace floortrace::ui
