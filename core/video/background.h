#pragma once

#include <opencv2/core/mat.hpp>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

namespace floortrace {

// What a camera with footage sees when nobody is there: the median of a few frames, at no more
// than 960 pixels a side. Throws FileError.
cv::Mat background_of(const Camera& camera, const Monitor& monitor = {});

}  // namespace floortrace
