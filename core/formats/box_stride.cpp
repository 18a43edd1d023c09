#include "core/formats/box_stride.h"

#include <algorithm>
#include <array>
#include <map>

#include <opencv2/imgproc.hpp>

#include "core/formats/box_rules.h"
#include "core/video/background.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

using AreasById = std::map<int, cv::Rect>;

// Where one person's box is in one of the tool's frames, and where it was a step earlier.
struct BoxStep {
  std::array<int, 2> frames{};
  std::array<cv::Rect, 2> areas;
};

// Back from `now` to the nearest frame since which a third of its people have left their place.
void add_steps_to(std::map<int, AreasById>::const_iterator now,
                  const std::map<int, AreasById>& frames, std::vector<BoxStep>& steps) {
  for (auto before = std::make_reverse_iterator(now); before != frames.rend(); ++before) {
    std::vector<BoxStep> own;
    for (const auto& [id, area] : now->second) {
      const auto earlier = before->second.find(id);
      if (earlier != before->second.end() &&
          2 * cv::norm(area.tl() - earlier->second.tl()) > area.width)
        own.push_back({{before->first, now->first}, {earlier->second, area}});
    }
    if (3 * own.size() < now->second.size()) continue;
    std::ranges::copy(own, std::back_inserter(steps));
    return;
  }
}

// From a few frames, in a picture of `size`.
std::vector<BoxStep> sample_steps(const std::vector<NumberedBox>& boxes, const Camera& camera,
                                  PictureSize size) {
  constexpr int kFrames = 8;
  std::map<int, AreasById> frames;
  for (const NumberedBox& each : boxes) {
    const Box box = clipped(rescaled(each.box, camera.size, size), size);
    if (box.width >= 2 && box.height >= 2 && each.role == NumberedBox::Role::scored)
      frames[each.frame][each.id] = {static_cast<int>(box.left), static_cast<int>(box.top),
                                     static_cast<int>(box.width), static_cast<int>(box.height)};
  }
  std::vector<BoxStep> steps;
  // At the start all samplings are much the same.
  for (int i = 1; i <= kFrames && !frames.empty(); ++i)
    add_steps_to(
        std::next(frames.cbegin(), (std::ssize(frames) - 1) * (kFrames + 2 * i) / (3 * kFrames)),
        frames, steps);
  return steps;
}

// A coarse copy whose dot product with another is their correlation, or near 0 if either is plain.
cv::Mat pattern_of(const cv::Mat& crop) {
  constexpr double kNoiseLevels = 5;
  cv::Mat pattern;
  cv::resize(crop, pattern, {6, 12}, 0, 0, cv::INTER_AREA);
  pattern.convertTo(pattern, CV_32F);
  pattern -= cv::mean(pattern);
  return pattern / std::hypot(cv::norm(pattern), kNoiseLevels * std::sqrt(3 * pattern.total()));
}

// Boxes that are on their people differ from the background, and take their content with them as
// they move. The first tells most in an empty square; the second in a crowd, or if the camera
// moves.
class SamplingTest {
 public:
  SamplingTest(const std::vector<NumberedBox>& boxes, const Camera& camera, const Monitor& monitor)
      : monitor_(monitor),
        background_(background_of(camera, monitor)),
        reader_(FrameReader::open(camera.footage, {background_.cols, background_.rows})),
        steps_(sample_steps(boxes, camera, {background_.cols, background_.rows})) {}

  bool has_enough_steps() const { return steps_.size() >= 6; }

  // How well each sampling fits. Only their ratios mean anything.
  std::vector<double> fits_of(const std::vector<Sampling>& samplings) {
    constexpr double kChanceCorrelation = 0.1;
    // In the video's order, which is the cheapest to decode: the sampling, the step and its end.
    std::map<int, std::vector<std::array<std::size_t, 3>>> uses_by_frame;
    for (std::size_t i = 0; i < samplings.size(); ++i) {
      for (std::size_t step = 0; step < steps_.size(); ++step) {
        for (const std::size_t end : {0, 1})
          uses_by_frame[samplings[i].video_frame(steps_[step].frames.at(end))].push_back(
              {i, step, end});
      }
    }
    std::vector<double> contrasts(samplings.size());
    std::vector<double> correlations(samplings.size());
    std::map<std::pair<std::size_t, std::size_t>, cv::Mat> earlier_patterns;
    for (const auto& [frame, uses] : uses_by_frame) {
      monitor_.throw_if_stopped();
      const cv::Mat picture = reader_->read(frame - 1);
      for (const auto& [i, step, end] : uses) {
        const cv::Rect& area = steps_[step].areas.at(end);
        contrasts[i] += cv::norm(picture(area), background_(area), cv::NORM_L1) / area.area();
        cv::Mat& earlier = earlier_patterns[{i, step}];
        if (end == 1) correlations[i] += earlier.dot(pattern_of(picture(area)));
        earlier = end == 0 ? pattern_of(picture(area)) : cv::Mat();
      }
    }
    for (std::size_t i = 0; i < samplings.size(); ++i)
      contrasts[i] *=
          std::max(kChanceCorrelation, correlations[i] / static_cast<double>(steps_.size()));
    return contrasts;
  }

 private:
  const Monitor& monitor_;
  cv::Mat background_;
  std::unique_ptr<FrameReader> reader_;
  std::vector<BoxStep> steps_;
};

// None unless one is clearly better than the `presumed` one.
std::optional<Sampling> better_by_footage(const std::vector<NumberedBox>& boxes,
                                          const Camera& camera, Sampling presumed,
                                          const std::vector<Sampling>& possible,
                                          const Monitor& monitor) {
  constexpr double kClearlyBetter = 1.4;
  SamplingTest test(boxes, camera, monitor);
  if (!test.has_enough_steps()) return std::nullopt;
  const std::vector<double> first = test.fits_of({presumed, possible.back()});
  // Boxes of a video's first minutes are common, and need no search.
  if (presumed.stride == 1 && first[0] > 2 * first[1]) return std::nullopt;
  const std::vector<double> fits = test.fits_of(possible);
  const auto best = std::ranges::max_element(fits);
  if (*best <= kClearlyBetter * first[0]) return std::nullopt;
  return possible[best - fits.begin()];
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
