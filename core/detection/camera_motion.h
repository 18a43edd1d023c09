#pragma once

#include <opencv2/core/mat.hpp>

#include "core/scene/detection.h"

namespace floortrace {

// How the background moved between two BGR pictures: translation, rotation and zoom. The identity
// if too few features can be tracked.
Affine estimate_motion(const cv::Mat& before, const cv::Mat& after);

// Appends the `whole` motion, spread evenly over so many frames.
void add_motion(const Affine& whole, int count, CameraMotion& motion);

// Puts in the motion of a whole recording what the searches have noticed. It stays empty for a
// camera that keeps still.
void add_view_steps(const std::vector<SearchedFrame>& searches, int frame_count,
                    CameraMotion& motion);

// The fundamental matrix between two pictures; all zeros if too few features can be tracked.
Fundamental estimate_fundamental(const cv::Mat& before, const cv::Mat& after);

}  // namespace floortrace
