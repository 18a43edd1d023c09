#pragma once

#include <opencv2/core/mat.hpp>

#include "core/base/monitor.h"
#include "core/detection/environment.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// A camera's view with nobody in it, for a map that is passed on. Whoever has a box is left out of
// it, and so are the masks, whatever came or went, and whomever the detector still finds in what
// remains. It is grey, so no clothing's colour is left either. The camera must have footage. Throws
// FileError, also without a detector.
cv::Mat deserted_view_of(const Camera& camera, const Result& result, const Environment& environment,
                         const Monitor& monitor = {});

}  // namespace floortrace
