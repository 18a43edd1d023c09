#include "core/video/frame.h"

#include <opencv2/imgproc.hpp>

namespace floortrace {

const cv::Mat& Frame::picture() {
  if (picture_.empty()) picture_ = convert_();
  return picture_;
}

Frame Frame::cropped(const cv::Rect& area, PictureSize size) const {
  if (!picture_.empty()) return Frame(picture_(area).clone());
  const cv::Rect in_luma(area.x * luma_.cols / size.width, area.y * luma_.rows / size.height,
                         area.width * luma_.cols / size.width,
                         area.height * luma_.rows / size.height);
  return {luma_(in_luma), [convert = convert_, area] { return convert()(area).clone(); }};
}

cv::Mat Frame::thumbnail(PictureSize size) const {
  // Sixteen samples a pixel average the noise away, and halving is the quickest way to a mean.
  cv::Mat small;
  cv::resize(luma_.empty() ? picture_ : luma_, small, {4 * size.width, 4 * size.height});
  if (small.channels() == 3) cv::cvtColor(small, small, cv::COLOR_BGR2GRAY);
  for (int halving = 0; halving < 2; ++halving)
    cv::resize(small, small, small.size() / 2, 0, 0, cv::INTER_AREA);
  return small;
}

}  // namespace floortrace
