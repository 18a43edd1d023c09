#include "core/detection/camera_motion.h"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

namespace floortrace {
namespace {

constexpr double kWorkingSidePx = 640;
constexpr int kCorners = 300;
constexpr std::size_t kEnoughCorners = 10;

cv::Mat small_grey(const cv::Mat& picture, double scale) {
  cv::Mat grey;
  cv::cvtColor(picture, grey, cv::COLOR_BGR2GRAY);
  cv::resize(grey, grey, {}, scale, scale, cv::INTER_AREA);
  return grey;
}

// Corners of one picture and where they went in the next, in full-size pixels.
struct Flow {
  std::vector<cv::Point2f> from;
  std::vector<cv::Point2f> to;
  double precision_px = 1;
};

Flow follow_corners(const cv::Mat& before, const cv::Mat& after) {
  const double scale = std::min(1.0, kWorkingSidePx / std::max(before.cols, before.rows));
  const cv::Mat first = small_grey(before, scale);
  std::vector<cv::Point2f> corners;
  cv::goodFeaturesToTrack(first, corners, kCorners, 0.01, 12);
  if (corners.size() < kEnoughCorners) return {};

  std::vector<cv::Point2f> moved;
  std::vector<std::uint8_t> found;
  cv::calcOpticalFlowPyrLK(first, small_grey(after, scale), corners, moved, found, cv::noArray());
  Flow flow{.precision_px = 1 / scale};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (found[i] == 0) continue;
    flow.from.push_back(corners[i] / scale);
    flow.to.push_back(moved[i] / scale);
  }
  return flow.from.size() < kEnoughCorners ? Flow() : flow;
}

}  // namespace

Fundamental estimate_fundamental(const cv::Mat& before, const cv::Mat& after) {
  const Flow flow = follow_corners(before, after);
  Fundamental fundamental{};
  if (flow.from.empty()) return fundamental;
  const cv::Mat_<double> fit =
      cv::findFundamentalMat(flow.from, flow.to, cv::FM_RANSAC, flow.precision_px);
  if (fit.total() == fundamental.size()) std::copy(fit.begin(), fit.end(), fundamental.begin());
  return fundamental;
}

void add_motion(const Affine& whole, int count, CameraMotion& motion) {
  Affine so_far;
  for (int i = 1; i <= count; ++i) {
    const double share = static_cast<double>(i) / count;
    const Affine now{
        std::lerp(1, whole.xx, share), share * whole.xy, share * whole.tx, share * whole.yx,
        std::lerp(1, whole.yy, share), share * whole.ty};
    motion.push_back(now * so_far.inverse());
    so_far = now;
  }
}

void add_view_steps(const std::vector<SearchedFrame>& searches, int frame_count,
                    CameraMotion& motion) {
  for (const SearchedFrame& search : searches) {
    if (!search.view_step) continue;
    motion.resize(frame_count);
    motion[search.frame] = *search.view_step;
  }
}

Affine estimate_motion(const cv::Mat& before, const cv::Mat& after) {
  const Flow flow = follow_corners(before, after);
  if (flow.from.empty()) return {};

  // People move otherwise than the background, and fall out as outliers.
  const cv::Mat_<double> fit =
      cv::estimateAffinePartial2D(flow.from, flow.to, cv::noArray(), cv::RANSAC, flow.precision_px);
  if (fit.empty()) return {};
  const Affine motion{fit(0, 0), fit(0, 1), fit(0, 2), fit(1, 0), fit(1, 1), fit(1, 2)};
  const bool is_scene_change = !(motion.scale() > 0.5 && motion.scale() < 2);
  return is_scene_change ? Affine{} : motion;
}

}  // namespace floortrace
