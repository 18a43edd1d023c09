#include "core/formats/box_stride.h"

#include <algorithm>
#include <map>

#include <opencv2/core.hpp>

#include "core/formats/box_rules.h"
#include "core/video/background.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

// Measures how well boxes lie on whatever is not the background.
class ForegroundTest {
 public:
  ForegroundTest(const std::vector<NumberedBox>& boxes, const Camera& camera,
                 const Monitor& monitor)
      : monitor_(monitor),
        background_(background_of(camera, monitor)),
        reader_(FrameReader::open(camera.footage, {background_.cols, background_.rows})) {
    constexpr std::size_t kFrames = 8;
    const PictureSize size{background_.cols, background_.rows};
    std::map<int, std::vector<cv::Rect>> all;
    for (const NumberedBox& each : boxes) {
      const Box box = clipped(rescaled(each.box, camera.size, size), size);
      if (box.width >= 2 && box.height >= 2)
        all[each.frame].emplace_back(
            cv::Point(static_cast<int>(box.left), static_cast<int>(box.top)),
            cv::Size(static_cast<int>(box.width), static_cast<int>(box.height)));
    }
    // At the start all samplings are much the same.
    for (std::size_t i = 0; i < kFrames && !all.empty(); ++i)
      samples_.insert(*std::next(
          all.begin(),
          static_cast<std::ptrdiff_t>((all.size() - 1) * (kFrames + 2 * i + 2) / (3 * kFrames))));
  }

  // For each sampling, how far the boxes' pixels are from the background, in grey levels.
  std::vector<double> contrasts_of(const std::vector<Sampling>& samplings) {
    // In the video's order, which is the cheapest to decode.
    std::multimap<int, std::pair<std::size_t, const std::vector<cv::Rect>*>> wanted;
    for (std::size_t i = 0; i < samplings.size(); ++i) {
      for (const auto& [frame, areas] : samples_)
        wanted.emplace(samplings[i].video_frame(frame) - 1, std::pair(i, &areas));
    }
    std::vector<double> contrasts(samplings.size());
    cv::Mat difference;
    for (const auto& [frame, use] : wanted) {
      monitor_.throw_if_stopped();
      cv::absdiff(reader_->read(frame), background_, difference);
      for (const cv::Rect& area : *use.second)
        contrasts[use.first] += cv::norm(cv::mean(difference(area))) /
                                static_cast<double>(use.second->size() * samples_.size());
    }
    return contrasts;
  }

 private:
  const Monitor& monitor_;
  cv::Mat background_;
  std::unique_ptr<FrameReader> reader_;
  std::map<int, std::vector<cv::Rect>> samples_;  // By the boxes' own frames.
};

// None unless one is clearly better than the `presumed` one.
std::optional<Sampling> better_by_footage(const std::vector<NumberedBox>& boxes,
                                          const Camera& camera, Sampling presumed,
                                          const std::vector<Sampling>& possible,
                                          const Monitor& monitor) {
  constexpr double kClearlyBetter = 1.2;
  ForegroundTest test(boxes, camera, monitor);
  const std::vector<double> first = test.contrasts_of({presumed, possible.back()});
  // Boxes of a video's first minutes are common, and need no search.
  if (presumed.stride == 1 && first[0] > 2 * first[1]) return std::nullopt;
  const std::vector<double> contrasts = test.contrasts_of(possible);
  const auto best = std::ranges::max_element(contrasts);
  if (*best <= kClearlyBetter * first[0]) return std::nullopt;
  return possible[best - contrasts.begin()];
}

}  // namespace

Sampling sampling_of(const std::vector<NumberedBox>& boxes, const Camera& camera,
                     std::optional<int> stride, bool is_from_ultralytics, const Monitor& monitor) {
  Sampling presumed{stride.value_or(1), is_from_ultralytics};
  if (boxes.empty() || stride == 1) return presumed;
  const int last = std::ranges::max(boxes, {}, &NumberedBox::frame).frame;
  const int count = camera.clock.frame_count;
  std::vector<Sampling> possible;
  for (int each = stride.value_or(1); each <= stride.value_or(kLongestStride); ++each) {
    for (const Sampling sampling : {Sampling{each, false}, Sampling{each, true}}) {
      if (last - 1 <= count / each && sampling.video_frame(last) <= count)
        possible.push_back(sampling);
    }
  }
  // A few frames fit too many strides to tell anything.
  constexpr int kEnoughFrames = 8;
  if (possible.empty() || possible.back().stride == 1 || last < kEnoughFrames) return presumed;
  if (const int whole = count / last; !stride && is_from_ultralytics && whole > 0 &&
                                      whole <= kLongestStride && count / whole == last)
    presumed.stride = whole;
  if (!camera.footage || presumed.video_frame(last) > count) return presumed;
  try {
    return better_by_footage(boxes, camera, presumed, possible, monitor).value_or(presumed);
  } catch (const FileError&) {
    return presumed;  // Footage that has gone is named when it is needed.
  }
}

}  // namespace floortrace
