#pragma once

#include <QImage>

namespace cv {
class Mat;
}

namespace floortrace::ui {

// A copy of a BGR picture, in the format that paints fastest.
QImage image_of(const cv::Mat& picture);

}  // namespace floortrace::ui
