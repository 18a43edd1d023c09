#pragma once

#include "core/base/monitor.h"
#include "core/perception/detector.h"
#include "core/scene/scene.h"

namespace floortrace {

// A few keyframes from all over the recording, since those cost nothing to reach.
std::vector<cv::Mat> sample_pictures(const Camera& camera, const Monitor& monitor);

// The long side to search a camera's whole picture at, from how tall people are in those.
int probe_long_side(const std::vector<cv::Mat>& pictures, const Detector& detector,
                    const DetectOptions& options, int threads);

}  // namespace floortrace
