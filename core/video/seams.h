#pragma once

#include <opencv2/core/mat.hpp>

namespace floortrace {

// The share of the picture's width along which it breaks off just above that row. Things in a scene
// have sharp edges too, but seldom straight to the pixel from one side to the other.
// The row must be at least 13 from the top and the bottom.
double seam_share(const cv::Mat& grey, int row);

// The shares from which two views surely meet there, and from which they may.
constexpr double kClearSeam = 0.8;
constexpr double kFaintSeam = 0.5;

}  // namespace floortrace
