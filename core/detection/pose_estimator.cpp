#include "core/detection/pose_estimator.h"

#include <opencv2/imgproc.hpp>

namespace floortrace {

PoseEstimator::PoseEstimator(const ModelSpec& model, const Hardware& hardware)
    : input_(model.size), engine_(Engine::load(model, hardware)) {}

std::vector<float> PoseEstimator::estimate(const cv::Mat& crop) const {
  // Alone in the middle of a square, with a margin as it was trained; the padding hides the
  // neighbours.
  constexpr double kFilledShare = 0.85;
  const double scale = kFilledShare * input_.height / std::max(crop.rows, crop.cols);
  const cv::Size size(std::max(1, cvRound(scale * crop.cols)),
                      std::max(1, cvRound(scale * crop.rows)));
  const cv::Mat input(input_.height, input_.width, CV_8UC3, cv::mean(crop));
  cv::resize(crop,
             input(cv::Rect({(input.cols - size.width) / 2, (input.rows - size.height) / 2}, size)),
             size, 0, 0, scale < 1 ? cv::INTER_AREA : cv::INTER_LINEAR);
  return engine_->run({input}).front().front().values;
}

Keypoints keypoints_from(const std::vector<float>& values) {
  Keypoints keypoints;
  for (std::size_t i = 0; i < keypoints.size(); ++i)
    keypoints[i] = {values.at(3 * i + 1), values.at(3 * i), values.at(3 * i + 2)};
  return keypoints;
}

}  // namespace floortrace
