#pragma once

#include <opencv2/core/mat.hpp>

#include "core/scene/detection.h"

namespace floortrace {

// How the background moved between two BGR pictures: translation, rotation and zoom. The identity
// if too few features can be tracked.
Affine estimate_motion(const cv::Mat& before, const cv::Mat& after);

// The fundamental matrix between two pictures; all zeros if too few features can be tracked.
Fundamental estimate_fundamental(const cv::Mat& before, const cv::Mat& after);

}  // namespace floortrace
