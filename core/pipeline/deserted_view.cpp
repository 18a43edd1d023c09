#include "core/pipeline/deserted_view.h"

#include <opencv2/imgproc.hpp>

#include "core/detection/detector.h"
#include "core/detection/models.h"
#include "core/pipeline/sightings.h"
#include "core/projection/upright.h"
#include "core/scene/view_shifts.h"
#include "core/video/background.h"

namespace floortrace {
namespace {

constexpr int kDesertedSidePx = 960;

// Replaces what is under `holes` by the colours around it, from ever further away.
void paint_over(cv::Mat& picture, cv::Mat holes) {
  picture.setTo(0, holes);
  const cv::Mat known = picture.clone();
  cv::Mat is_known;
  cv::cvtColor(cv::Mat(holes == 0), is_known, cv::COLOR_GRAY2BGR);
  for (int reach = 9; cv::countNonZero(holes) > 0 && reach < 4 * kDesertedSidePx;
       reach = 3 * reach / 2 | 1) {
    cv::Mat sums;
    cv::Mat weights;
    cv::boxFilter(known, sums, CV_32F, {reach, reach});
    cv::boxFilter(is_known, weights, CV_32F, {reach, reach});
    cv::Mat means;
    cv::divide(sums, weights, means, 255);
    means.convertTo(means, CV_8U);
    cv::Mat is_reached;
    cv::inRange(weights, cv::Scalar::all(255.0 / 8), cv::Scalar::all(256), is_reached);
    means.copyTo(picture, holes & is_reached);
    holes = holes & ~is_reached;
  }
}

// The detector misses people who lie sideways in the picture.
std::vector<Box> people_in(cv::Mat picture, int quarter_turns, const Detector& detector) {
  const PictureTurn back = PictureTurn({picture.cols, picture.rows}, quarter_turns).inverse();
  for (int turn = 0; turn < quarter_turns; ++turn) {
    cv::Mat rotated;
    cv::rotate(picture, rotated, cv::ROTATE_90_CLOCKWISE);
    picture = rotated;
  }
  std::vector<Box> boxes;
  for (const Detection& each : detector.detect(picture, kDesertedSidePx))
    boxes.push_back(back(each.box));
  return boxes;
}

// The frames of a steered camera's other views would blur the calibrated one.
FrameSpan longest_stay_at_home(const Camera& camera, const Result& result) {
  const ViewHistory history = picture_history_of(camera, result);
  const int count = camera.footage->frame_count;
  if (history.is_still()) return {0, count};
  FrameSpan longest{0, 1};
  for (int first = 0, frame = 0; frame < count; ++frame) {
    if (!history.calibrated_from(frame)) first = frame + 1;
    if (frame + 1 - first > longest.end - longest.first) longest = {first, frame + 1};
  }
  return longest;
}

}  // namespace

cv::Mat deserted_view_of(const Camera& camera, const Result& result, const Environment& environment,
                         const Monitor& monitor) {
  const auto own_model = result.provenance.options.find("detect.model");
  const Detector detector(
      choose_model(environment, "detector",
                   own_model == result.provenance.options.end() ? "" : own_model->second),
      {}, environment.hardware());
  const EmptyPicture empty(
      camera, longest_stay_at_home(camera, result), kDesertedSidePx,
      [&](int frame) { return boxes_on_anybody(camera, frame, result); }, monitor);
  cv::Mat view = empty.picture().clone();
  cv::Mat holes;
  cv::dilate(empty.unsure(), holes, cv::Mat::ones(7, 7, CV_8U));
  const double scale = static_cast<double>(view.cols) / camera.size.width;
  for (const std::vector<Pixel>& mask : camera.masks) {
    std::vector<cv::Point> corners;
    corners.reserve(mask.size());
    for (const Pixel corner : mask)
      corners.emplace_back(cvRound(scale * corner.x), cvRound(scale * corner.y));
    cv::fillPoly(holes, std::vector{corners}, 255);
  }
  for (const Box& each : people_in(view, turns_to_upright(camera), detector)) {
    const Box box = with_margin(each);
    cv::rectangle(holes, cv::Rect2d(box.left, box.top, box.width, box.height), 255, cv::FILLED);
  }
  paint_over(view, holes);
  cv::cvtColor(view, view, cv::COLOR_BGR2GRAY);
  cv::cvtColor(view, view, cv::COLOR_GRAY2BGR);
  return view;
}

}  // namespace floortrace
