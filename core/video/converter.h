#pragma once

#include <filesystem>
#include <mutex>
#include <optional>
#include <tuple>

#include <opencv2/core/mat.hpp>

#include "core/scene/geometry.h"
#include "core/video/ffmpeg.h"

namespace floortrace {

// Turns one file's decoded frames into BGR, from any thread. Private to core/video; throws
// FileError.
class Converter {
 public:
  explicit Converter(std::filesystem::path file) : file_(std::move(file)) {}

  cv::Mat bgr_of(const AVFrame& frame, PictureSize size);

 private:
  // All that a scaler is made for: the frame's width, height, pixel format, colour matrix and
  // range, and the picture's size.
  using Conversion = std::tuple<int, int, int, AVColorSpace, AVColorRange, PictureSize>;

  void prepare_scaler(const AVFrame& frame, PictureSize size);

  std::filesystem::path file_;
  std::mutex mutex_;
  ffmpeg::Owner<SwsContext> scaler_;
  std::optional<Conversion> conversion_;
};

// The frame's own memory, if it keeps its brightness as a plane of bytes; else empty.
cv::Mat luma_of(const AVFrame& frame);

}  // namespace floortrace
