#include "core/detection/fisheye.h"

#include <algorithm>
#include <numbers>

#include <opencv2/imgproc.hpp>

#include "core/base/statistics.h"
#include "core/projection/camera_model.h"
#include "core/projection/diagnosis.h"

namespace floortrace {
namespace {

double rounded_to(double step, double value) {
  return step * static_cast<double>(std::lround(value / step));
}

// Points of the outline of what is ever lit, but for those on the picture's own edge.
std::vector<cv::Point> rim_in(const cv::Mat& lit) {
  std::vector<std::vector<cv::Point>> outlines;
  cv::findContours(lit, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_NONE);
  if (outlines.empty()) return {};
  std::vector<cv::Point> rim = std::ranges::max(
      outlines, {}, [](const std::vector<cv::Point>& each) { return cv::contourArea(each); });
  const cv::Rect inner(1, 1, lit.cols - 2, lit.rows - 2);
  std::erase_if(rim, [&](cv::Point point) { return !inner.contains(point); });
  return rim;
}

struct Circle {
  Pixel centre;
  double radius = 0;

  double gap_to(cv::Point point) const {
    return std::abs(distance(centre, {point.x + 0.5, point.y + 0.5}) - radius);
  }
};

// Least squares, in which points far from the last round's circle count little: dark walls and
// burnt-in text dent the rim.
Circle circle_through(const std::vector<cv::Point>& rim) {
  Circle circle;
  for (int round = 0; round < 12; ++round) {
    cv::Matx33d normal;
    cv::Vec3d sums;
    for (const cv::Point point : rim) {
      const double weight = round == 0 ? 1 : 1 / (1 + square(circle.gap_to(point)));
      const cv::Vec3d row(point.x + 0.5, point.y + 0.5, 1);
      normal += weight * row * row.t();
      sums += weight * (square(row[0]) + square(row[1])) * row;
    }
    const cv::Vec3d terms = normal.solve(sums, cv::DECOMP_SVD);
    circle.centre = {terms[0] / 2, terms[1] / 2};
    circle.radius = std::sqrt(terms[2] + square(distance(circle.centre, {})));
  }
  return circle;
}

}  // namespace

std::optional<Fisheye> fisheye_of_pairs(const Camera& camera) {
  // In half diagonals. The corners are then about 75 degrees from the axis.
  constexpr double kLongestFocal = 0.77;
  const std::optional<FloorFit> fit = run_fit_of(camera);
  if (!fit || fit->solution().lens.longest_focal() > kLongestFocal) return std::nullopt;
  const std::optional<CameraModel> model = camera_of_pairs(*fit);
  if (!model) return std::nullopt;
  constexpr double kStep = 0.1;
  const Lens& lens = model->lens();
  const CameraPose& pose = model->pose();
  const double unit = lens.half_diagonal_px();
  return Fisheye{{camera.size.width / 2.0 + unit * rounded_to(kStep / 2, lens.centre.x),
                  camera.size.height / 2.0 + unit * rounded_to(kStep / 2, lens.centre.y)},
                 unit * std::exp(rounded_to(kStep, std::log(lens.longest_focal()))),
                 {rounded_to(kStep, -std::cos(pose.tilt) * std::sin(pose.roll)),
                  rounded_to(kStep, std::cos(pose.tilt) * std::cos(pose.roll)),
                  rounded_to(kStep, std::sin(pose.tilt))}};
}

std::optional<Fisheye> fisheye_of_image_circle(const std::vector<cv::Mat>& pictures) {
  constexpr double kSmallSidePx = 240;
  constexpr int kDarkest = 28;
  const double scale = kSmallSidePx / std::min(pictures.front().rows, pictures.front().cols);
  cv::Mat lit;
  for (const cv::Mat& picture : pictures) {
    cv::Mat small;
    cv::resize(picture, small, {}, scale, scale, cv::INTER_NEAREST);
    cv::cvtColor(small, small, cv::COLOR_BGR2GRAY);
    lit = lit.empty() ? cv::Mat(small > kDarkest) : cv::Mat(lit | (small > kDarkest));
  }
  const std::vector<cv::Point> rim = rim_in(lit);
  if (static_cast<double>(rim.size()) < kSmallSidePx / 2) return std::nullopt;
  const Circle circle = circle_through(rim);
  const auto on_circle = std::ranges::count_if(
      rim, [&](cv::Point point) { return circle.gap_to(point) < 0.02 * circle.radius; });
  const Pixel middle{lit.cols / 2.0, lit.rows / 2.0};
  if (2 * on_circle < std::ssize(rim) || !(circle.radius > kSmallSidePx / 4) ||
      distance(circle.centre, middle) > circle.radius / 2)
    return std::nullopt;
  return Fisheye{{circle.centre.x / scale, circle.centre.y / scale},
                 circle.radius / scale / (std::numbers::pi / 2)};
}

}  // namespace floortrace
