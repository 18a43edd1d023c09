#pragma once

#include <string>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/scene/detection.h"

namespace floortrace {

// A picture with the people who were just found in it, to show while detection runs.
struct Preview {
  std::string camera;
  double time_s = 0;
  cv::Mat picture;  // BGR.
  std::vector<Detection> detections;
};

}  // namespace floortrace
