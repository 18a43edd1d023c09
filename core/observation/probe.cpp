#include "core/observation/probe.h"

#include <set>

#include "core/perception/input_size.h"
#include "core/video/frame_reader.h"

namespace floortrace {

std::vector<cv::Mat> sample_pictures(const Camera& camera, const Monitor& monitor) {
  constexpr int kSamples = 6;
  std::set<int> frames;
  for (int i = 0; i < kSamples; ++i)
    frames.insert(camera.footage->keyframe_before(
        static_cast<int>((camera.clock.frame_count - 1.0) * i / (kSamples - 1))));
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  std::vector<cv::Mat> pictures;
  for (const int frame : frames) {
    monitor.throw_if_stopped();
    pictures.push_back(reader->decode_alone(frame).picture());
  }
  return pictures;
}

int probe_long_side(const std::vector<cv::Mat>& pictures, const Detector& detector,
                    const DetectOptions& options, int threads) {
  const PictureSize size{pictures.front().cols, pictures.front().rows};
  const auto probe_at = [&](int long_side_px) {
    std::vector<Detector::Request> requests;
    requests.reserve(pictures.size());
    for (const cv::Mat& picture : pictures)
      requests.push_back({picture, detector.whole_window(size, long_side_px)});
    WorkerPool pool(threads);
    std::vector<Detection> people;
    for (const Detector::Findings& found : detector.start(requests, pool).get())
      std::ranges::copy(without_doubles(found.whole, options.max_overlap),
                        std::back_inserter(people));
    return choose_long_side(people, size, options);
  };
  const int least = least_long_side(size, options);
  const std::optional<int> side = probe_at(least);
  // With too few to tell, a usual size serves: small things that move are searched closer up
  // anyway.
  constexpr int kUsualSidePx = 640;
  if (!side)
    return std::clamp(rounded_up(std::max(size.width, size.height), 32), least,
                      std::max(least, kUsualSidePx));
  // If the probe finds small people, it may have missed smaller ones, so probe again at the larger
  // size.
  return *side > 1.3 * least ? probe_at(*side).value_or(*side) : *side;
}

}  // namespace floortrace
