#pragma once

#include "core/base/monitor.h"
#include "core/detection/search_plan.h"
#include "core/detection/upright_views.h"
#include "core/scene/scene.h"

namespace floortrace {

// Keyframes from all over the recording, since they are cheap to seek to.
std::vector<cv::Mat> survey_pictures(const Camera& camera, const DetectOptions& options,
                                     const Monitor& monitor);

// What the boxes that were `found` in so many pictures say of the people's heights.
Survey survey_from(const std::vector<Detection>& found, std::size_t pictures, PictureSize picture);

// Whether the detector finds more people in a fisheye's pictures once they are unrolled.
bool gains_by_unrolling(const std::vector<cv::Mat>& pictures, const UprightViews& views,
                        const Detector& detector, const DetectOptions& options, int threads);

// Searches the pictures, and once more if the people in them call for a closer look.
Survey survey_of(const std::vector<cv::Mat>& pictures, const Detector& detector,
                 const DetectOptions& options, int threads);

}  // namespace floortrace
