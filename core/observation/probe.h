#pragma once

#include "core/base/monitor.h"
#include "core/perception/detector.h"
#include "core/scene/scene.h"

namespace floortrace {

// A few keyframes from all over the recording. Keyframes are cheap to seek to.
std::vector<cv::Mat> sample_pictures(const Camera& camera, const Monitor& monitor);

// The detector's input size, as its long side, chosen from how tall the people in `pictures` are.
int probe_long_side(const std::vector<cv::Mat>& pictures, const Detector& detector,
                    const DetectOptions& options, int threads);

}  // namespace floortrace
