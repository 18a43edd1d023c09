#pragma once

#include <opencv2/core/mat.hpp>

#include "core/scene/detection.h"

namespace floortrace {

// How the background moved between two BGR pictures: shift, turn and zoom. No motion where too
// little can be followed.
Affine estimate_motion(const cv::Mat& before, const cv::Mat& after);

// The epipolar geometry between them; all zeros where too little can be followed.
Fundamental estimate_fundamental(const cv::Mat& before, const cv::Mat& after);

}  // namespace floortrace
