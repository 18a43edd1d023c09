#include "ui/export/blur.h"

#include <opencv2/imgproc.hpp>

#include "core/pipeline/sightings.h"

namespace floortrace::ui {
namespace {

// People are half in view before they are detected, and not every frame is searched.
constexpr double kLingerS = 0.5;

// All that is left of a part is a few mean colours, so nothing can be sharpened back.
cv::Mat few_colours_of(const cv::Mat& part) {
  cv::Mat colours;
  cv::resize(part, colours, {3, 5}, 0, 0, cv::INTER_AREA);
  cv::resize(colours, colours, part.size(), 0, 0, cv::INTER_LINEAR);
  return colours;
}

void blur_box(cv::Mat& picture, const Box& box) {
  const Box wide = clipped(Box::around(box.centre(), 1.5 * box.width, 1.25 * box.height),
                           {picture.cols, picture.rows});
  if (wide.width < 1 || wide.height < 1) return;
  const cv::Mat part = picture(cv::Rect(cv::Rect2d(wide.left, wide.top, wide.width, wide.height)) &
                               cv::Rect({}, picture.size()));
  few_colours_of(part).copyTo(part);
}

void blur_outline(cv::Mat& picture, const std::vector<Pixel>& outline) {
  std::vector<cv::Point> corners;
  corners.reserve(outline.size());
  for (const Pixel corner : outline) corners.emplace_back(cvRound(corner.x), cvRound(corner.y));
  const cv::Rect about = cv::boundingRect(corners) & cv::Rect({}, picture.size());
  if (about.empty()) return;
  cv::Mat inside = cv::Mat::zeros(about.size(), CV_8U);
  cv::fillPoly(inside, std::vector{corners}, 255, cv::LINE_8, 0, -about.tl());
  few_colours_of(picture(about)).copyTo(picture(about), inside);
}

}  // namespace

Blur::Blur(const ExportRequest& request, const Scene& scene, const Result& result,
           const TimeSpan& span, const Environment& environment, const Monitor& monitor)
    : result_(result),
      detections_(all_detections(scene, request.project,
                                 {span.from_s - kLingerS, span.to_s + kLingerS}, environment,
                                 monitor)) {}

std::vector<Box> Blur::boxes_in(const Camera& camera, int frame) const {
  const int linger = static_cast<int>(std::ceil(kLingerS * camera.clock.rate_hz));
  std::vector<Box> boxes;
  for (const Tracklet& tracklet : result_.tracklets) {
    if (tracklet.camera == camera.id && frame >= tracklet.first_frame() - linger &&
        frame <= tracklet.last_frame() + linger)
      boxes.push_back(box_between(tracklet.detections, frame));
  }
  for (const Person& person : result_.people) {
    const CameraTrack* track = person.track_in(camera.id);
    if (const TrackBox* now = track == nullptr ? nullptr : track->box_at(frame))
      boxes.push_back(now->box);
  }
  const auto own = detections_.find(camera.id);
  if (own == detections_.end()) return boxes;
  for (const Detection& each : within(own->second, frame - linger, frame + linger)) {
    // Most detections are of somebody who is blurred already, a moment earlier or later.
    constexpr double kHiddenOverlap = 0.7;
    if (std::ranges::none_of(
            boxes, [&](const Box& box) { return overlap(box, each.box) > kHiddenOverlap; }))
      boxes.push_back(each.box);
  }
  return boxes;
}

void Blur::apply(cv::Mat& picture, const Camera& camera, int frame) const {
  for (const Box& box : boxes_in(camera, frame)) blur_box(picture, box);
  for (const std::vector<Pixel>& mask : camera.masks) blur_outline(picture, mask);
}

}  // namespace floortrace::ui
