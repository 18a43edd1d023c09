#pragma once

#include <opencv2/core/mat.hpp>

#include "core/formats/exports.h"
#include "core/observation/environment.h"

namespace floortrace::ui {

// Hides everybody who may be in a picture: all who were tracked, chosen or not, every detection
// besides, and whatever is in a mask.
class Blur {
 public:
  // The result must outlive it. The constructor runs the detector on `span` if that is not cached.
  Blur(const ExportRequest& request, const Scene& scene, const Result& result, const TimeSpan& span,
       const Environment& environment, const Monitor& monitor);

  void apply(cv::Mat& picture, const Camera& camera, int frame) const;

 private:
  std::vector<Box> boxes_in(const Camera& camera, int frame) const;

  const Result& result_;
  std::map<CameraId, std::vector<Detection>> detections_;
};

}  // namespace floortrace::ui
