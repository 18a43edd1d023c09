#pragma once

#include <vector>

#include "core/perception/engine.h"
#include "core/perception/options.h"
#include "core/scene/detection.h"

namespace floortrace {

// Finds people with a model in the Ultralytics layout. Safe to call from several threads.
class Detector {
 public:
  // For pictures of size `picture`, shrunk or enlarged to a long side of `long_side_px`.
  Detector(const ModelSpec& model, PictureSize picture, int long_side_px,
           const DetectOptions& options, int threads);

  // Strongest first, with the frame left at 0.
  std::vector<Detection> detect(const cv::Mat& picture) const;

 private:
  ModelSpec model_;
  DetectOptions options_;
  PictureSize scaled_;
  PictureSize padded_;
  Engine engine_;
};

// The long side at which a few frames are looked at to see how tall people are.
constexpr int kProbeSidePx = 640;

// The smallest long side that leaves most of the people in `probed` tall enough to be found.
int choose_long_side(const std::vector<Detection>& probed, PictureSize picture,
                     const DetectOptions& options);

}  // namespace floortrace
