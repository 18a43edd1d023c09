#include "core/video/background.h"

#include <algorithm>
#include <array>

#include <opencv2/imgproc.hpp>

#include "core/video/frame_reader.h"

namespace floortrace {

cv::Mat background_of(const Camera& camera, const Monitor& monitor) {
  constexpr double kLargestSidePx = 960;
  const double scale =
      std::min(1.0, kLargestSidePx / std::max(camera.size.width, camera.size.height));
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  std::array<cv::Mat, 7> samples;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    monitor.throw_if_stopped();
    const auto frame =
        static_cast<int>((2 * i + 1) * camera.footage->frame_count / (2 * samples.size()));
    cv::resize(reader->read(frame), samples[i], {}, scale, scale, cv::INTER_AREA);
  }
  // Sorts every pixel's values at once, by exchanging neighbours.
  for (std::size_t pass = 0; pass < samples.size(); ++pass) {
    for (std::size_t i = pass % 2; i + 1 < samples.size(); i += 2) {
      cv::Mat lower;
      cv::min(samples[i], samples[i + 1], lower);
      cv::max(samples[i], samples[i + 1], samples[i + 1]);
      samples[i] = lower;
    }
  }
  return samples[samples.size() / 2];
}

}  // namespace floortrace
