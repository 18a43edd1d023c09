#include "core/projection/pair_checks.h"

#include <algorithm>

#include <opencv2/imgproc.hpp>

namespace floortrace {
namespace {

// Whether the points but `left_out` stray from their best line by no more than clicks do.
template <typename Point>
bool on_a_line(const std::vector<PointPair>& pairs, Point PointPair::*side, std::size_t left_out,
               double click_error) {
  const auto count = static_cast<double>(pairs.size() - 1);
  Point mean;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (i != left_out)
      mean = {mean.x + (pairs[i].*side).x / count, mean.y + (pairs[i].*side).y / count};
  }
  double xx = 0;
  double xy = 0;
  double yy = 0;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (i == left_out) continue;
    const double x = (pairs[i].*side).x - mean.x;
    const double y = (pairs[i].*side).y - mean.y;
    xx += x * x / count;
    xy += x * y / count;
    yy += y * y / count;
  }
  const double half_difference = std::hypot((xx - yy) / 2, xy);
  const double along = std::sqrt((xx + yy) / 2 + half_difference);
  const double across = std::sqrt(std::max(0.0, (xx + yy) / 2 - half_difference));
  return across < std::max(click_error, 0.008 * along);
}

}  // namespace

std::vector<PlanePairs> pairs_by_plane(const std::vector<PointPair>& pairs) {
  std::vector<PlanePairs> planes;
  const std::vector<std::string> main_floor{""};
  for (const PointPair& pair : pairs) {
    if (!pair.enabled) continue;
    for (const std::string& name : pair.planes.empty() ? main_floor : pair.planes) {
      auto plane = std::ranges::find(planes, name, &PlanePairs::name);
      if (plane == planes.end()) plane = planes.insert(plane, {name, {}});
      plane->pairs.push_back(pair);
    }
  }
  return planes;
}

std::vector<Pixel> hull_of(const std::vector<PointPair>& pairs) {
  std::vector<cv::Point2f> points;
  points.reserve(pairs.size());
  for (const PointPair& pair : pairs) points.emplace_back(cv::Point2d(pair.pixel.x, pair.pixel.y));
  std::vector<int> corners;
  cv::convexHull(points, corners);
  std::vector<Pixel> hull;
  hull.reserve(corners.size());
  for (const int corner : corners) hull.push_back(pairs[corner].pixel);
  return hull;
}

void require_spread(const PlanePairs& plane) {
  constexpr double kClickErrorPx = 2;
  constexpr double kClickErrorM = 0.03;
  const auto refusal = [&plane](const std::string& cause) {
    return CalibrationError(plane.name.empty() ? cause
                                               : worded("on plane \"{}\", {}", plane.name, cause));
  };
  if (plane.pairs.size() < 4)
    throw refusal(
        worded("too few point pairs: there are {}, and at least 4 are needed", plane.pairs.size()));
  for (std::size_t left_out = 0; left_out < plane.pairs.size(); ++left_out) {
    if (on_a_line(plane.pairs, &PointPair::pixel, left_out, kClickErrorPx))
      throw refusal(
          worded("the point pairs are collinear: in the picture, all or all but one lie on one "
                 "line; add pairs away from it"));
    if (on_a_line(plane.pairs, &PointPair::floor, left_out, kClickErrorM)) {
      throw refusal(
          worded("the point pairs are collinear: on the floor, all or all but one lie on one line; "
                 "add pairs away from it"));
    }
  }
}

}  // namespace floortrace
