#pragma once

#include <vector>

#include "core/detection/engine.h"
#include "core/scene/detection.h"

namespace floortrace {

// Finds one person's keypoints with MoveNet. Safe to call from several threads.
class PoseEstimator {
 public:
  PoseEstimator(const ModelSpec& model, const Hardware& hardware);

  // From a crop of the person's box: y, x and score for each of 17 points.
  std::vector<float> estimate(const cv::Mat& crop) const;

 private:
  PictureSize input_;
  std::unique_ptr<Engine> engine_;
};

Keypoints keypoints_from(const std::vector<float>& values);

}  // namespace floortrace
