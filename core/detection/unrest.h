#pragma once

#include <optional>
#include <vector>

#include "core/detection/backdrop.h"

namespace floortrace {

// Notices when a fixed camera does not keep still, and then follows it from frame to frame. While
// it keeps still, this costs a glance at a few dozen spots of a thumbnail.
class UnrestWatch {
 public:
  // Frames come `rate_hz` a second.
  UnrestWatch(PictureSize picture, double rate_hz);

  // Call it for the frames in order, with thumbnails of one size. It gives the frame's
  // `SearchedFrame::view_step`.
  std::optional<Affine> next(const Frame& frame, const cv::Mat& thumbnail);

 private:
  std::optional<Affine> look_closely(const Frame& frame);
  void take_spots_from(const cv::Mat& thumbnail);
  bool do_spots_stay(const cv::Mat& thumbnail);

  PictureSize picture_;
  int settling_frames_;
  Frame previous_;
  Frame anchor_;  // The camera has not been seen to move since.
  std::optional<Backdrop> anchor_backdrop_;
  bool is_firm_ = false;  // Whether the last close look found the anchor's view well.
  cv::Mat spotted_thumbnail_;
  std::optional<std::vector<cv::Point>> spots_;
  bool have_spots_stayed_ = false;
  int restless_frames_ = 0;  // For so many more, each frame is looked at closely.
  int idle_frames_ = 0;      // For so many more, none is.
};

}  // namespace floortrace
