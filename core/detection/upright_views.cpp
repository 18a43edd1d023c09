#include "core/detection/upright_views.h"

#include <algorithm>
#include <numbers>

#include <opencv2/imgproc.hpp>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr double kDegree = std::numbers::pi / 180;
constexpr int kSlices = 8;
// To either side of a slice's heading. It is a little more than its share, so that nobody on a
// border is left to the other slice by both.
constexpr double kOwnReach = (180.0 / kSlices + 3) * kDegree;
constexpr double kMargin = 13 * kDegree;
// From straight down.
constexpr double kLowestAngle = -15 * kDegree;
constexpr double kHighestAngle = 105 * kDegree;

cv::Vec3d down_of(const Fisheye& fisheye) {
  return cv::normalize(cv::Vec3d(fisheye.down.data()));
}

Pixel pixel_of(const Fisheye& fisheye, const cv::Vec3d& ray) {
  const double aside = std::max(1e-9, std::hypot(ray[0], ray[1]));
  const double scale = fisheye.px_per_radian * std::atan2(aside, ray[2]) / aside;
  return {fisheye.centre.x + scale * ray[0], fisheye.centre.y + scale * ray[1]};
}

cv::Vec3d ray_at(const Fisheye& fisheye, Pixel pixel) {
  const double radius = std::max(1e-9, distance(pixel, fisheye.centre));
  const double angle = radius / fisheye.px_per_radian;
  return {(pixel.x - fisheye.centre.x) / radius * std::sin(angle),
          (pixel.y - fisheye.centre.y) / radius * std::sin(angle), std::cos(angle)};
}

// The width and height of a person who leans by that angle in that box. They fill an ellipse, whose
// box always has the same diagonal. How that is shared between height and width shows less and less
// as the lean nears 45 degrees.
cv::Size2d upright_size_of(const Box& box, double lean) {
  constexpr double kUsualWidthShare = 0.42;
  constexpr double kWeightOfUsual = 0.2;
  const double sum = square(box.height) + square(box.width);
  const double usual = sum * (1 - square(kUsualWidthShare)) / (1 + square(kUsualWidthShare));
  const double shown = std::cos(2 * lean);
  const double doubt = kWeightOfUsual * (1 - square(shown));
  const double difference = std::clamp(
      (shown * (square(box.height) - square(box.width)) + doubt * usual) / (square(shown) + doubt),
      -0.9 * sum, 0.9 * sum);
  return {std::sqrt((sum - difference) / 2), std::sqrt((sum + difference) / 2)};
}

// Takes offsets in an upright person to the picture in which they lean so.
cv::Matx22d turn_by(double lean) {
  return {std::cos(lean), std::sin(lean), -std::sin(lean), std::cos(lean)};
}

}  // namespace

UprightViews::UprightViews(const Fisheye& fisheye, PictureSize picture)
    : fisheye_(fisheye),
      picture_(picture),
      // Somebody 20 m away is then over 50 pixels tall.
      px_per_radian_(std::min(fisheye.px_per_radian, 640.0)),
      slice_px_(cvRound(2 * (kOwnReach + kMargin) * px_per_radian_)) {
  const cv::Vec3d down = down_of(fisheye);
  const cv::Vec3d first =
      cv::normalize(down.cross(std::abs(down[0]) < 0.9 ? cv::Vec3d(1, 0, 0) : cv::Vec3d(0, 1, 0)));
  for (int slice = 0; slice < kSlices; ++slice) {
    const double angle = 2 * std::numbers::pi * slice / kSlices;
    const cv::Vec3d heading = std::cos(angle) * first + std::sin(angle) * down.cross(first);
    // A camera on a wall does not see behind itself.
    if ((heading + down)[2] > -0.3) headings_.push_back(heading);
  }
  constexpr float kNowhere = -9;
  cv::Mat_<cv::Vec2f> sources(cvRound((kHighestAngle - kLowestAngle) * px_per_radian_),
                              slice_px_ * static_cast<int>(headings_.size()));
  for (int row = 0; row < sources.rows; ++row) {
    for (int column = 0; column < sources.cols; ++column) {
      const Pixel pixel{column + 0.5, row + 0.5};
      const std::optional<Pixel> source = filmed_at(slice_at(pixel), pixel, kOwnReach, kMargin);
      sources(row, column) = source ? cv::Vec2f(cv::Vec2d(source->x - 0.5, source->y - 0.5))
                                    : cv::Vec2f(kNowhere, kNowhere);
    }
  }
  cv::convertMaps(sources, {}, columns_, rows_, CV_16SC2);
}

std::size_t UprightViews::slice_at(Pixel pixel) const {
  return std::min(headings_.size() - 1,
                  static_cast<std::size_t>(std::max(0.0, pixel.x / slice_px_)));
}

std::pair<double, double> UprightViews::angles_at(std::size_t slice, Pixel pixel) const {
  return {kHighestAngle - pixel.y / px_per_radian_,
          (pixel.x - (static_cast<double>(slice) + 0.5) * slice_px_) / px_per_radian_};
}

std::optional<Pixel> UprightViews::filmed_at(std::size_t slice, Pixel pixel, double reach,
                                             double margin) const {
  const auto [raised, aside] = angles_at(slice, pixel);
  if (std::abs(aside) > std::atan(std::tan(reach) * std::sin(std::max(0.0, raised))) + margin)
    return std::nullopt;
  const cv::Vec3d down = down_of(fisheye_);
  const cv::Vec3d& heading = headings_[slice];
  return pixel_of(fisheye_,
                  std::cos(aside) * (std::cos(raised) * down + std::sin(raised) * heading) +
                      std::sin(aside) * down.cross(heading));
}

cv::Mat UprightViews::unrolled(const cv::Mat& picture) const {
  cv::Mat views;
  cv::remap(picture, views, columns_, rows_, cv::INTER_LINEAR);
  return views;
}

std::vector<cv::Mat> UprightViews::unrolled(std::vector<cv::Mat> pictures) const {
  for (cv::Mat& picture : pictures) picture = unrolled(picture);
  return pictures;
}

// A person fills the ellipse in their box far better than its corners, which would stick out.
Box UprightViews::filmed_about(std::size_t slice, const Box& box, double lean) const {
  const cv::Size2d half =
      (lean == 0 ? cv::Size2d(box.width, box.height) : upright_size_of(box, lean)) / 2.0;
  constexpr int kPoints = 32;
  std::optional<Box> about;
  for (int i = 0; i < kPoints; ++i) {
    const double angle = 2 * std::numbers::pi * i / kPoints;
    const cv::Vec2d offset =
        turn_by(lean) * cv::Vec2d(half.width * std::cos(angle), half.height * std::sin(angle));
    const Pixel rim{box.centre().x + offset[0], box.centre().y + offset[1]};
    const Box point = Box::around(filmed_at(slice, rim, 0, INFINITY).value_or(Pixel()), 0, 0);
    about = box_about(about.value_or(point), point);
  }
  return clipped(about.value_or(Box()), picture_);
}

std::vector<Detection> UprightViews::as_filmed(const std::vector<Detection>& found) const {
  constexpr double kUnderCamera = 2 * kDegree;
  std::vector<Detection> filmed;
  for (Detection each : found) {
    const std::size_t slice = slice_at(each.box.centre());
    if (!filmed_at(slice, each.box.centre(), kOwnReach, kUnderCamera)) continue;
    // Away from a slice's middle, people still lean a little.
    const auto [raised, aside] = angles_at(slice, each.box.centre());
    each.box = filmed_about(
        slice, each.box,
        std::atan2(-std::sin(aside) * std::cos(raised), std::max(kUnderCamera, std::sin(raised))));
    if (std::min(each.box.width, each.box.height) >= 1) filmed.push_back(std::move(each));
  }
  return filmed;
}

std::vector<Stir> UprightViews::as_filmed(const std::vector<Stir>& stirs) const {
  std::vector<Stir> filmed;
  for (const Stir& stir : stirs) {
    const std::size_t slice = slice_at(stir.place);
    if (const std::optional<Pixel> place = filmed_at(slice, stir.place, kOwnReach, 0))
      filmed.push_back({stir.frame, *place, filmed_about(slice, stir.figure),
                        stir.amount * whole_of(size()).area() / whole_of(picture_).area()});
  }
  return filmed;
}

std::vector<Box> UprightViews::as_filmed(const std::vector<Box>& areas) const {
  if (areas == std::vector{whole_of(size())}) return {whole_of(picture_)};
  std::vector<Box> filmed;
  for (const Box& area : areas) {
    for (std::size_t slice = slice_at({area.left, 0}); slice <= slice_at({area.right() - 1, 0});
         ++slice) {
      const double left = std::max(area.left, static_cast<double>(slice) * slice_px_);
      const double right = std::min(area.right(), static_cast<double>(slice + 1) * slice_px_);
      filmed.push_back(filmed_about(slice, {left, area.top, right - left, area.height}));
    }
  }
  return filmed;
}

DetectOptions for_unrolled(DetectOptions options) {
  // The slices are together about three times as wide as the image circle.
  constexpr int kWidening = 3;
  options.size_px *= kWidening;
  options.blind_side_px *= kWidening;
  options.most_enlarged_side_px *= kWidening;
  return options;
}

cv::Mat upright_crop_of(const cv::Mat& picture, const Box& box, const Fisheye& fisheye) {
  const Pixel centre = box.centre();
  const Pixel below = pixel_of(fisheye, ray_at(fisheye, centre) + 0.01 * down_of(fisheye));
  const double lean = std::atan2(below.x - centre.x, below.y - centre.y);
  const cv::Size2d upright = upright_size_of(box, lean);
  const cv::Size size(cvCeil(upright.width), cvCeil(upright.height));
  const cv::Matx22d turn = turn_by(lean);
  const cv::Vec2d corner = cv::Vec2d(centre.x - 0.5, centre.y - 0.5) -
                           turn * cv::Vec2d(size.width - 1, size.height - 1) / 2;
  cv::Mat crop;
  cv::warpAffine(picture, crop,
                 cv::Matx23d(turn(0, 0), turn(0, 1), corner[0], turn(1, 0), turn(1, 1), corner[1]),
                 size, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP);
  return crop;
}

}  // namespace floortrace
