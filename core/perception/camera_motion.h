#pragma once

#include <opencv2/core/mat.hpp>

#include "core/scene/geometry.h"

namespace floortrace {

// How the background moved between two BGR pictures: shift, turn and zoom. No motion where too
// little can be followed.
Affine estimate_motion(const cv::Mat& before, const cv::Mat& after);

}  // namespace floortrace
