#pragma once

#include <opencv2/core/mat.hpp>

#include "core/detection/environment.h"
#include "core/formats/exports.h"
#include "core/video/background.h"

namespace floortrace::ui {

// Hides everybody who may be in a picture: whatever differs from the camera's empty view, all who
// were tracked, chosen or not, every detection besides, and whatever is in a mask.
class Blur {
 public:
  // The result and the monitor must outlive it. The constructor runs the detector on `span` if that
  // is not cached, and throws FileError if it cannot.
  Blur(const ExportRequest& request, const Scene& scene, const Result& result, const TimeSpan& span,
       const Environment& environment, const Monitor& monitor);

  void apply(cv::Mat& picture, const Camera& camera, int frame);

 private:
  // The light changes, so a camera has another empty view for each period of a few minutes.
  struct EmptyPeriod {
    int number = 0;
    EmptyPicture view;
  };

  const EmptyPicture& empty_view_at(const Camera& camera, int frame);

  const Result& result_;
  const Monitor& monitor_;
  std::map<CameraId, std::vector<Detection>> detections_;
  std::map<CameraId, EmptyPeriod> empty_periods_;  // The latest of each camera.
};

}  // namespace floortrace::ui
