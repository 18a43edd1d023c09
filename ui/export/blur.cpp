#include "ui/export/blur.h"

#include <opencv2/imgproc.hpp>

#include "core/pipeline/sightings.h"

namespace floortrace::ui {
namespace {

// All that is left of a part is a few mean colours, so nothing can be sharpened back.
cv::Mat few_colours_of(const cv::Mat& part) {
  cv::Mat colours;
  cv::resize(part, colours, {3, 5}, 0, 0, cv::INTER_AREA);
  cv::resize(colours, colours, part.size(), 0, 0, cv::INTER_LINEAR);
  return colours;
}

void blur_box(cv::Mat& picture, const Box& box) {
  const Box wide = clipped(box, {picture.cols, picture.rows});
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

// Nobody knows how large the people under `mask` are, so the colours are as few as for a near one.
void blur_under(cv::Mat& picture, const cv::Mat& mask) {
  constexpr double kColoursAlong = 28;
  const double scale = kColoursAlong / std::max(picture.cols, picture.rows);
  cv::Mat colours;
  cv::resize(picture, colours, {cvCeil(scale * picture.cols), cvCeil(scale * picture.rows)}, 0, 0,
             cv::INTER_AREA);
  cv::resize(colours, colours, picture.size(), 0, 0, cv::INTER_LINEAR);
  cv::Mat full_mask;
  cv::resize(mask, full_mask, picture.size(), 0, 0, cv::INTER_LINEAR);
  colours.copyTo(picture, full_mask);
}

Scene with_shown_cameras(Scene scene, std::optional<CameraId> only) {
  std::erase_if(scene.cameras,
                [only](const Camera& camera) { return only.value_or(camera.id) != camera.id; });
  return scene;
}

}  // namespace

Blur::Blur(const ExportRequest& request, const Scene& scene, const Result& result,
           const TimeSpan& span, const Environment& environment, const Monitor& monitor)
    : result_(result),
      monitor_(monitor),
      detections_(all_detections(with_shown_cameras(scene, request.camera), request.project,
                                 {span.from_s - kLingerS, span.to_s + kLingerS}, environment,
                                 monitor)) {}

const EmptyPicture& Blur::empty_view_at(const Camera& camera, int frame) {
  constexpr double kPeriodS = 120;
  constexpr int kSidePx = 640;
  const int length = static_cast<int>(std::ceil(kPeriodS * camera.clock.rate_hz));
  const int number = frame / length;
  const auto known = empty_periods_.find(camera.id);
  if (known != empty_periods_.end() && known->second.number == number) return known->second.view;
  // With the periods on either side, so that whoever waits throughout this one is seen to come or
  // go.
  const FrameSpan frames{std::max(0, number - 1) * length,
                         std::min((number + 2) * length, camera.footage->frame_count)};
  const auto people = [&](int sampled) {
    return boxes_on_anybody(camera, sampled, result_, detections_.at(camera.id));
  };
  return empty_periods_
      .insert_or_assign(camera.id, EmptyPeriod{number, {camera, frames, kSidePx, people, monitor_}})
      .first->second.view;
}

void Blur::apply(cv::Mat& picture, const Camera& camera, int frame) {
  // A moving camera has no empty view, so anybody may be anywhere.
  blur_under(picture, camera.moving ? cv::Mat(1, 1, CV_8U, 255)
                                    : empty_view_at(camera, frame).where_anybody_may_be(picture));
  for (const Box& box : boxes_on_anybody(camera, frame, result_, detections_.at(camera.id)))
    blur_box(picture, box);
  for (const std::vector<Pixel>& mask : camera.masks) blur_outline(picture, mask);
}

}  // namespace floortrace::ui
