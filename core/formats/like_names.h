#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

namespace floortrace {

// Warns where many cameras were made of files whose names differ only in numbers, unless something
// shows that they are several cameras.
void warn_of_like_names(const std::vector<Camera>& cameras, const Monitor& monitor);

}  // namespace floortrace
