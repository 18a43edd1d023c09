#include <opencv2/imgcodecs.hpp>

#include "core/video/image_codecs.h"

const floortrace::ImageCodecs* floortrace_image_codecs() {
  static const floortrace::ImageCodecs kCodecs{
      [](const cv::Mat& bytes, int mode) { return cv::imdecode(bytes, mode); },
      [](const char* extension, const cv::Mat& picture) {
        std::vector<std::uint8_t> bytes;
        cv::imencode(extension, picture, bytes);
        return bytes;
      }};
  return &kCodecs;
}
