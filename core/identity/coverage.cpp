#include "core/identity/coverage.h"

#include <algorithm>
#include <cmath>

#include <opencv2/imgproc.hpp>

namespace floortrace {
namespace {

// A square with fewer feet does not count as seen, since those may be errors.
constexpr int kEnoughFeet = 3;

std::pair<double, double> square_of(FloorPoint point) {
  return {std::floor(point.x), std::floor(point.y)};
}

}  // namespace

Coverage::Coverage(const std::vector<Tracklet>& tracklets) {
  std::map<std::pair<std::pair<double, double>, CameraId>, int> feet;
  for (const Tracklet& tracklet : tracklets) {
    auto count = feet.end();
    for (const FootPosition& foot : tracklet.feet) {
      const auto square = square_of(foot.estimate.point);
      // Most steps stay in their square.
      if (count == feet.end() || count->first.first != square)
        count = feet.try_emplace({square, tracklet.camera}).first;
      if (++count->second == kEnoughFeet) cameras_[square].push_back(tracklet.camera);
    }
  }
  if (cameras_.empty()) return;
  // Map coordinates are too large for floats.
  const auto [left, bottom] = cameras_.begin()->first;
  std::vector<cv::Point2f> middles;
  for (const auto& entry : cameras_)
    middles.emplace_back(entry.first.first - left + 0.5, entry.first.second - bottom + 0.5);
  std::vector<cv::Point2f> corners;
  cv::convexHull(middles, corners);
  for (const cv::Point2f corner : corners) hull_.push_back({left + corner.x, bottom + corner.y});
}

const std::vector<CameraId>& Coverage::cameras_seeing(FloorPoint point) const {
  static const std::vector<CameraId> kNone;
  const auto found = cameras_.find(square_of(point));
  return found == cameras_.end() ? kNone : found->second;
}

int Coverage::cameras_at(FloorPoint point, double time_s, const Scene& scene) const {
  return static_cast<int>(std::ranges::count_if(cameras_seeing(point), [&](CameraId camera) {
    return scene.camera(camera).clock.frame_at(time_s).has_value();
  }));
}

double Coverage::metres_outside(FloorPoint point) const {
  return hull_.empty() ? 0 : std::max(0.0, -depth_inside(hull_, point));
}

}  // namespace floortrace
