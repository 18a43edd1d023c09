#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/formats/box_table.h"
#include "core/scene/scene.h"

namespace floortrace {

// Whether the boxes keep within the picture that the camera's footage stores.
bool fit_stored_pixels(const std::vector<Box>& boxes, const Camera& camera);

// Makes each row's four numbers a box in the camera's pixels. A camera with no size takes them as
// they are. Throws FileError.
void settle_geometry(BoxTable& table, const Camera& camera, const BoxRules& rules,
                     const Monitor& monitor);

}  // namespace floortrace
