#include "core/perception/detector.h"

#include <algorithm>

#include <opencv2/imgproc.hpp>

#include "core/base/error.h"
#include "core/base/statistics.h"

namespace floortrace {
namespace {

PictureSize with_long_side(PictureSize size, int long_side) {
  const double scale = static_cast<double>(long_side) / std::max(size.width, size.height);
  const auto scaled = [scale](int side) {
    return std::max(1, static_cast<int>(std::lround(side * scale)));
  };
  return {scaled(size.width), scaled(size.height)};
}

int rounded_up(int value, int multiple) {
  return (value + multiple - 1) / multiple * multiple;
}

std::vector<Detection> without_doubles(std::vector<Detection> found, double max_overlap) {
  std::ranges::stable_sort(found, std::greater(), &Detection::score);
  std::vector<Detection> kept;
  for (const Detection& next : found) {
    const auto doubles = [&](const Detection& other) {
      return overlap(other.box, next.box) > max_overlap;
    };
    if (std::ranges::none_of(kept, doubles)) kept.push_back(next);
  }
  return kept;
}

}  // namespace

Detector::Detector(const ModelSpec& model, PictureSize picture, int long_side_px,
                   const DetectOptions& options, int threads)
    : model_(model),
      options_(options),
      scaled_(with_long_side(picture, long_side_px)),
      padded_{rounded_up(scaled_.width, model.side_multiple),
              rounded_up(scaled_.height, model.side_multiple)},
      engine_(model, padded_, threads) {}

std::vector<Detection> Detector::detect(const cv::Mat& picture) const {
  const cv::Mat input(padded_.height, padded_.width, CV_8UC3, cv::Scalar::all(model_.padding));
  const cv::Rect content((padded_.width - scaled_.width) / 2, (padded_.height - scaled_.height) / 2,
                         scaled_.width, scaled_.height);
  cv::resize(picture, input(content), content.size(), 0, 0, cv::INTER_LINEAR);
  const Tensor output = engine_.run(input);
  if (output.shape.size() != 3 || output.shape[1] < 5) {
    throw FileError(model_.file, "its output is not 1 x (4 + classes) x boxes");
  }

  // Rows: centre x, centre y, width, height, then a score for each class, people first.
  const std::size_t count = output.shape[2];
  const double scale_x = static_cast<double>(picture.cols) / scaled_.width;
  const double scale_y = static_cast<double>(picture.rows) / scaled_.height;
  std::vector<Detection> found;
  for (std::size_t i = 0; i < count; ++i) {
    const auto row = [&](std::size_t index) -> double { return output.values[index * count + i]; };
    if (row(4) < options_.min_score) continue;
    const Pixel centre{(row(0) - content.x) * scale_x, (row(1) - content.y) * scale_y};
    const Box box = clipped(Box::around(centre, row(2) * scale_x, row(3) * scale_y),
                            {picture.cols, picture.rows});
    if (box.width >= 1 && box.height >= 1) found.push_back({.box = box, .score = row(4)});
  }
  return without_doubles(std::move(found), options_.max_overlap);
}

int choose_long_side(const std::vector<Detection>& probed, PictureSize picture,
                     const DetectOptions& options) {
  constexpr double kBelievableScore = 0.3;
  constexpr std::size_t kEnoughPeople = 5;
  constexpr int kSmallestSide = 256;
  constexpr int kLargestSide = 960;
  std::vector<double> heights;
  for (const Detection& detection : probed) {
    if (detection.score >= kBelievableScore) heights.push_back(detection.box.height);
  }
  if (heights.size() < kEnoughPeople) return kProbeSidePx;
  const double side =
      std::max(picture.width, picture.height) * options.person_px / quantile(heights, 0.15);
  return rounded_up(static_cast<int>(std::clamp<double>(side, kSmallestSide, kLargestSide)), 32);
}

}  // namespace floortrace
