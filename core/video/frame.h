#pragma once

#include <functional>

#include <opencv2/core/mat.hpp>

#include "core/scene/geometry.h"

namespace floortrace {

// A decoded frame. Turning it into BGR costs about as much as decoding it, so that is left until
// somebody asks.
class Frame {
 public:
  Frame() = default;
  explicit Frame(cv::Mat picture) : picture_(std::move(picture)) {}
  // `luma` must stay valid for as long as `convert` is held.
  Frame(cv::Mat luma, std::function<cv::Mat()> convert)
      : luma_(std::move(luma)), convert_(std::move(convert)) {}

  bool is_empty() const { return picture_.empty() && luma_.empty(); }
  // Upright BGR, in memory of its own.
  const cv::Mat& picture();
  // A small grey copy, in which each pixel is the mean of a patch.
  cv::Mat thumbnail(PictureSize size) const;

  // The part in `area`, of a frame whose picture has that size.
  Frame cropped(const cv::Rect& area, PictureSize size) const;

  // As decoded, before any scaling.
  std::size_t pixel_count() const { return (luma_.empty() ? picture_ : luma_).total(); }

 private:
  cv::Mat picture_;
  cv::Mat luma_;
  std::function<cv::Mat()> convert_;
};

}  // namespace floortrace
