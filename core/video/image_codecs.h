#pragma once

#include <cstdint>
#include <vector>

#include <opencv2/core/mat.hpp>

namespace floortrace {

// OpenCV's image codecs bring a hundred libraries with them, which would double the time that every
// command takes to start. So they are a module, loaded on first use. These throw as OpenCV's do.
struct ImageCodecs {
  // `mode` is one of cv::ImreadModes.
  cv::Mat (*decode)(const cv::Mat& bytes, int mode);
  // `extension` is such as ".png".
  std::vector<std::uint8_t> (*encode)(const char* extension, const cv::Mat& picture);
};

// Throws FileError.
const ImageCodecs& image_codecs();

}  // namespace floortrace

// The module's one entry point.
extern "C" const floortrace::ImageCodecs* floortrace_image_codecs();
