#include "core/projection/camera_model.h"

#include <algorithm>
#include <numbers>

#include <Eigen/Geometry>

#include "core/base/statistics.h"
#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

using RowMajor3d = Eigen::Matrix<double, 3, 3, Eigen::RowMajor>;

Eigen::Matrix3d matrix_of(const Intrinsics& intrinsics) {
  Eigen::Matrix3d matrix = Eigen::Matrix3d::Identity();
  matrix(0, 0) = intrinsics.focal;
  matrix(1, 1) = intrinsics.focal * intrinsics.aspect;
  matrix(0, 2) = intrinsics.principal_point.x;
  matrix(1, 2) = intrinsics.principal_point.y;
  return matrix;
}

// The floor's x axis, y axis and origin, as the camera has them, at a common scale.
Eigen::Matrix3d floor_in_camera(const Homography& image_from_floor, const Intrinsics& intrinsics) {
  return matrix_of(intrinsics).inverse() * RowMajor3d(image_from_floor.data());
}

// By rows: the picture's right, its down, and the camera's axis.
Eigen::Matrix3d rotation_of(const CameraPose& pose) {
  const Eigen::Vector3d ahead(std::cos(pose.heading), std::sin(pose.heading), 0);
  const Eigen::Vector3d up = Eigen::Vector3d::UnitZ();
  Eigen::Matrix3d level;
  level.row(0) = (pose.is_mirrored ? -1 : 1) * ahead.cross(up);
  level.row(1) = -std::sin(pose.tilt) * ahead - std::cos(pose.tilt) * up;
  level.row(2) = std::cos(pose.tilt) * ahead - std::sin(pose.tilt) * up;
  return Eigen::AngleAxisd(pose.roll, Eigen::Vector3d::UnitZ()) * level;
}

// How much further the furthest pair is than the nearest.
double depth_ratio(const CameraModel& camera, const std::vector<PointPair>& pairs) {
  const auto [least, most] = std::ranges::minmax(
      pairs, {}, [&](const PointPair& pair) { return camera.nearness_at(pair.pixel); });
  return camera.nearness_at(most.pixel) / camera.nearness_at(least.pixel);
}

}  // namespace

CameraModel::CameraModel(const CameraPose& pose, const Intrinsics& intrinsics, const Lens& lens)
    : pose_(pose), intrinsics_(intrinsics), lens_(lens), origin_(pose.place) {
  RowMajor3d seen = matrix_of(intrinsics) * rotation_of(pose);
  Eigen::Vector3d::Map(per_metre_up_.data()) = seen.col(2);
  seen.col(2) *= -pose.height_m;
  RowMajor3d::Map(image_from_floor_.data()) = seen;
  RowMajor3d::Map(floor_from_image_.data()) = seen.inverse();
}

CameraModel::CameraModel(const FloorFit& fit, const Intrinsics& intrinsics)
    : intrinsics_(intrinsics),
      lens_(fit.solution().lens),
      origin_(fit.solution().origin),
      image_from_floor_(fit.solution().image_from_floor[fit.main_plane()]),
      floor_from_image_(fit.solution().floor_from_image[fit.main_plane()]) {
  Eigen::Matrix3d axes = floor_in_camera(image_from_floor_, intrinsics);
  const Eigen::Vector3d origin = axes.col(2);
  Eigen::Vector3d up = axes.col(0).cross(axes.col(1));
  up /= std::sqrt(up.norm());
  // Cameras are above the floor, whichever way its axes turn.
  pose_.is_mirrored = up.dot(origin) > 0;
  if (pose_.is_mirrored) up = -up;
  Eigen::Vector3d::Map(per_metre_up_.data()) = matrix_of(intrinsics) * up;

  axes.col(2) = up;
  const Eigen::Vector3d centre = -axes.inverse() * origin;
  pose_.place = {origin_.x + centre.x(), origin_.y + centre.y()};
  pose_.height_m = centre.z();
  pose_.heading = std::atan2(axes(2, 1), axes(2, 0));
  pose_.tilt = std::asin(std::clamp(-up.z() / up.norm(), -1.0, 1.0));
  pose_.roll = std::atan2(up.x(), -up.y());
}

std::optional<Pixel> CameraModel::see(FloorPoint point, double above_m) const {
  Ray ray = apply(image_from_floor_, point.x - origin_.x, point.y - origin_.y);
  for (std::size_t i = 0; i < ray.size(); ++i) ray[i] += above_m * per_metre_up_[i];
  return lens_.pixel_of(ray);
}

std::array<double, 3> CameraModel::homogeneous_floor_at(Pixel pixel) const {
  return floor_along(floor_from_image_, lens_.ray_at(pixel));
}

std::optional<FloorPoint> CameraModel::floor_at(Pixel pixel) const {
  const auto [x, y, w] = homogeneous_floor_at(pixel);
  if (!(w > 0)) return std::nullopt;
  return FloorPoint{origin_.x + x / w, origin_.y + y / w};
}

double CameraModel::nearness_at(Pixel pixel) const {
  return homogeneous_floor_at(pixel)[2];
}

std::array<double, 2> floor_distortion(const Homography& image_from_floor,
                                       const Intrinsics& intrinsics) {
  const Eigen::Matrix3d axes = floor_in_camera(image_from_floor, intrinsics);
  const double x = axes.col(0).squaredNorm();
  const double y = axes.col(1).squaredNorm();
  return {(x - y) / (x + y), 2 * axes.col(0).dot(axes.col(1)) / (x + y)};
}

double focal_surprise(double focal, const Lens& lens) {
  return std::log(focal / std::min(Intrinsics().focal, lens.longest_focal())) / 0.6;
}

std::optional<CameraModel> camera_of_pairs(const FloorFit& fit) {
  constexpr double kUsualDistortion = 0.03;
  const Homography& homography = fit.solution().image_from_floor[fit.main_plane()];
  // Seen from straight above, the floor says nothing of the focal length.
  const Residuals residuals = [&](std::span<const double> terms, std::vector<double>& out) {
    for (const double each : floor_distortion(homography, {std::exp(terms[0])}))
      out.push_back(each / kUsualDistortion);
    out.push_back(focal_surprise(std::exp(terms[0]), fit.solution().lens));
  };
  std::vector<double> log_focal{0};
  for (int step = -5; step <= 8; ++step) {
    const std::vector<double> other{0.4 * step};
    if (sum_of_squares(other, residuals) < sum_of_squares(log_focal, residuals)) log_focal = other;
  }
  minimise(log_focal, residuals);
  const CameraModel camera(fit, {std::exp(log_focal[0])});

  // Without perspective, a floor seen from one side looks as it does upside down from the other.
  constexpr double kClearDepthRatio = 1.12;
  const bool is_turned =
      !camera.pose().is_overhead() && std::abs(camera.pose().roll) > std::numbers::pi / 4;
  if (!std::isfinite(camera.pose().height_m) ||
      (is_turned && depth_ratio(camera, fit.planes()[fit.main_plane()].pairs) < kClearDepthRatio))
    return std::nullopt;
  return camera;
}

}  // namespace floortrace
