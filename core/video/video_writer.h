#pragma once

#include <filesystem>
#include <memory>

#include <opencv2/core/mat.hpp>

#include "core/scene/geometry.h"

namespace floortrace {

// Writes H.264 in MP4, tagged as BT.709: the same bytes for the same pictures. The file appears
// only when finished. Throws FileError.
class VideoWriter {
 public:
  // Both sides must be even.
  VideoWriter(const std::filesystem::path& file, PictureSize size, double rate_hz);
  ~VideoWriter();
  VideoWriter(const VideoWriter&) = delete;
  VideoWriter& operator=(const VideoWriter&) = delete;

  // BGR, of the size given.
  void write(const cv::Mat& picture);
  void finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace floortrace
