#include "core/video/background.h"

#include <algorithm>
#include <array>

#include <opencv2/imgproc.hpp>

#include "core/video/frame_reader.h"

namespace floortrace {

namespace {

// As bright on the whole as `model`, which undoes a camera's changes of exposure.
cv::Mat exposed_like(const cv::Mat& picture, const cv::Mat& model) {
  constexpr int kEvery = 97;
  constexpr float kDarkest = 16;  // Keeps the ratios of nearly black values steady.
  std::vector<float> ratios;
  for (std::size_t i = 0; i < picture.total() * picture.channels(); i += kEvery)
    ratios.push_back((static_cast<float>(model.data[i]) + kDarkest) /
                     (static_cast<float>(picture.data[i]) + kDarkest));
  const auto middle = ratios.begin() + std::ssize(ratios) / 2;
  std::ranges::nth_element(ratios, middle);
  cv::Mat exposed;
  picture.convertTo(exposed, -1, *middle, kDarkest * (*middle - 1));
  return exposed;
}

// A mask of where a picture differs from `model` by more than noise, compression and a pixel's sway
// explain.
cv::Mat differences_from(const cv::Mat& model, const cv::Mat& picture) {
  constexpr double kNoise = 7;  // Of 255.
  constexpr double kShareOfBrightness = 0.04;
  cv::Mat darkest;
  cv::Mat brightest;
  cv::erode(model, darkest, cv::Mat());
  cv::dilate(model, brightest, cv::Mat());
  cv::Mat excess = cv::max(cv::Mat(picture - brightest), cv::Mat(darkest - picture));
  cv::blur(excess, excess, {3, 3});
  cv::addWeighted(excess, 1, cv::min(model, picture), -kShareOfBrightness, -kNoise, excess);
  cv::Mat is_same;
  cv::inRange(excess, cv::Scalar::all(0), cv::Scalar::all(0), is_same);
  cv::Mat differs = ~is_same;
  cv::morphologyEx(differs, differs, cv::MORPH_OPEN, cv::Mat());
  return differs;
}

struct BackgroundSample {
  cv::Mat picture;
  cv::Mat is_clear;  // Of people.
};

std::vector<BackgroundSample> background_samples(const Camera& camera, FrameSpan frames,
                                                 int long_side_px,
                                                 const EmptyPicture::People& people,
                                                 const Monitor& monitor) {
  constexpr int kMostSamples = 25;
  const double scale = std::min(
      1.0, static_cast<double>(long_side_px) / std::max(camera.size.width, camera.size.height));
  const PictureSize size{std::max(1, cvRound(scale * camera.size.width)),
                         std::max(1, cvRound(scale * camera.size.height))};
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  const int count = std::min(kMostSamples, frames.end - frames.first);
  const double step = (frames.end - 1.0 - frames.first) / std::max(1, count - 1);
  std::vector<BackgroundSample> samples;
  for (int i = 0; i < count; ++i) {
    monitor.throw_if_stopped();
    int frame = frames.first + cvRound(i * step);
    // Keyframes cost nothing to reach.
    if (const int key = camera.footage->keyframe_before(frame); frame - key < step / 2) frame = key;
    BackgroundSample sample{{}, cv::Mat(size.height, size.width, CV_8U, 255)};
    cv::resize(reader->read(frame), sample.picture, sample.is_clear.size(), 0, 0, cv::INTER_AREA);
    if (!samples.empty()) sample.picture = exposed_like(sample.picture, samples.front().picture);
    for (const Box& each : people(frame)) {
      const Box box = rescaled(each, camera.size, size);
      cv::rectangle(sample.is_clear, cv::Rect2d(box.left, box.top, box.width + 1, box.height + 1),
                    0, cv::FILLED);
    }
    samples.push_back(std::move(sample));
  }
  return samples;
}

}  // namespace

EmptyPicture::EmptyPicture(const Camera& camera, FrameSpan frames, int long_side_px,
                           const People& people, const Monitor& monitor) {
  const std::vector<BackgroundSample> samples =
      background_samples(camera, frames, long_side_px, people, monitor);
  const std::size_t least_clear = (samples.size() + 4) / 5;
  picture_ = cv::Mat::zeros(samples.front().picture.size(), CV_8UC3);
  unsure_ = cv::Mat::zeros(picture_.size(), CV_8U);
  std::vector<std::uint8_t> values;
  for (std::size_t i = 0; i < 3 * picture_.total(); ++i) {
    values.clear();
    for (const BackgroundSample& sample : samples) {
      if (sample.is_clear.data[i / 3] != 0) values.push_back(sample.picture.data[i]);
    }
    if (values.size() < least_clear) {
      unsure_.data[i / 3] = 255;
      continue;
    }
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    picture_.data[i] = *middle;
  }
  // A passer-by keeps no pixel the same for this long.
  constexpr double kRestS = 1.5;
  const double samples_a_second =
      static_cast<double>(samples.size()) * camera.clock.rate_hz / (frames.end - frames.first);
  const int rest_steps = std::clamp(cvRound(kRestS * samples_a_second), 1,
                                    std::max(1, static_cast<int>(least_clear) - 1));
  cv::Mat steps_at_rest = cv::Mat::zeros(picture_.size(), CV_8U);
  for (std::size_t i = 1; i < samples.size(); ++i) {
    const BackgroundSample& now = samples[i];
    const cv::Mat is_resting = now.is_clear & differences_from(picture_, now.picture) &
                               ~differences_from(samples[i - 1].picture, now.picture);
    steps_at_rest = (steps_at_rest + 1) & is_resting;
    unsure_ |= steps_at_rest >= rest_steps;
  }
  cv::morphologyEx(unsure_, unsure_, cv::MORPH_OPEN, cv::Mat());
}

cv::Mat EmptyPicture::where_anybody_may_be(const cv::Mat& frame) const {
  constexpr double kMarginShare = 0.01;  // Of the long side.
  cv::Mat small;
  cv::resize(frame, small, picture_.size(), 0, 0, cv::INTER_AREA);
  cv::Mat mask = differences_from(picture_, exposed_like(small, picture_)) | unsure_;
  const int reach = 2 * cvCeil(kMarginShare * std::max(mask.cols, mask.rows)) + 1;
  cv::dilate(mask, mask, cv::getStructuringElement(cv::MORPH_ELLIPSE, {reach, reach}));
  // A face or a coat may have the colour of what is behind it.
  cv::morphologyEx(mask, mask, cv::MORPH_CLOSE, cv::Mat::ones(reach, reach, CV_8U));
  return mask;
}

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
