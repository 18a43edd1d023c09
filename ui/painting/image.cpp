#include "ui/painting/image.h"

#include <opencv2/imgproc.hpp>

namespace floortrace::ui {

QImage image_of(const cv::Mat& picture) {
  QImage image(picture.cols, picture.rows, QImage::Format_RGB32);
  cv::cvtColor(picture, cv::Mat(picture.size(), CV_8UC4, image.bits(), image.bytesPerLine()),
               cv::COLOR_BGR2BGRA);
  return image;
}

}  // namespace floortrace::ui
