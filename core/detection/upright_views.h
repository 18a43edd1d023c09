#pragma once

#include <optional>
#include <vector>

#include <opencv2/core.hpp>

#include "core/detection/options.h"
#include "core/scene/detection.h"
#include "core/scene/fisheye.h"

namespace floortrace {

// A fisheye's picture, unrolled for a detector that knows only upright people. It is cut like a
// cake about the vertical, and the slices stand side by side, each from the point under the camera
// up to the horizon. They overlap by a person's width, and each answers for the people in its
// middle.
class UprightViews {
 public:
  UprightViews(const Fisheye& fisheye, PictureSize picture);

  PictureSize size() const { return {columns_.cols, columns_.rows}; }
  cv::Mat unrolled(const cv::Mat& picture) const;
  std::vector<cv::Mat> unrolled(std::vector<cv::Mat> pictures) const;

  // These take what was found in the unrolled picture, and leave out what a slice does not answer
  // for. Somebody on the border of two may be left in twice.
  std::vector<Detection> as_filmed(const std::vector<Detection>& found) const;
  std::vector<Stir> as_filmed(const std::vector<Stir>& stirs) const;
  // An area is parted among the slices that it lies in.
  std::vector<Box> as_filmed(const std::vector<Box>& areas) const;

 private:
  // None in a part of the slice that is further from its middle than `reach`, in radians of
  // heading, and `margin`, in radians of view.
  std::optional<Pixel> filmed_at(std::size_t slice, Pixel pixel, double reach, double margin) const;
  std::size_t slice_at(Pixel pixel) const;
  // From straight down along the slice's heading, and to its side.
  std::pair<double, double> angles_at(std::size_t slice, Pixel pixel) const;
  Box filmed_about(std::size_t slice, const Box& box, double lean = 0) const;

  Fisheye fisheye_;
  PictureSize picture_;
  double px_per_radian_;
  int slice_px_;
  std::vector<cv::Vec3d> headings_;  // Of the slices that the camera sees, as it has them.
  cv::Mat columns_;                  // The maps for cv::remap.
  cv::Mat rows_;
};

// The options for a picture as wide as an unrolled one.
DetectOptions for_unrolled(DetectOptions options);

// The person in a box of a fisheye's picture, turned upright.
cv::Mat upright_crop_of(const cv::Mat& picture, const Box& box, const Fisheye& fisheye);

}  // namespace floortrace
