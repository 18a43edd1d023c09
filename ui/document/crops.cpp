#include "ui/document/crops.h"

#include <opencv2/imgproc.hpp>

#include "core/base/error.h"
#include "core/video/frame_reader.h"
#include "ui/convert.h"
#include "ui/document/frame_source.h"

namespace floortrace::ui {
namespace {

constexpr int kHeightPx = 192;

QImage cut_out(const cv::Mat& picture, const Box& box) {
  const int height = std::clamp(cvRound(box.height), 2, 3 * picture.rows);
  const double shape = box.width / box.height;
  cv::Mat crop;
  cv::getRectSubPix(picture, {std::max(1, cvRound(shape * height)), height},
                    cv::Point2d(box.centre().x, box.centre().y), crop);
  cv::resize(crop, crop, {cvRound(shape * kHeightPx), kHeightPx}, 0, 0,
             height > kHeightPx ? cv::INTER_AREA : cv::INTER_CUBIC);
  return image_of(crop);
}

}  // namespace

Crops::Crops() {
  cutter_.submit([] { yield_to_window(15); });
}
Crops::~Crops() = default;

Box portrait_area(const Box& box) {
  const double height = 1.1 * std::max(box.height, box.width);
  return Box::around(box.centre(), height / 2, height);
}

QImage Crops::request_area(const Camera& camera, int frame, const Box& area) {
  if (!camera.footage) return {};
  const QString key =
      text_of_path(camera.footage->path) +
      QString::asprintf(" %d %.0f %.0f %.0f", frame, area.left, area.top, area.width);
  if (const QImage* known = crops_.object(key)) return *known;
  crops_.insert(key, new QImage);
  cutter_.submit([this, key, footage = camera.footage, size = camera.size, frame, area] {
    // Where the footage cannot be read the crop stays null; the camera's view says why.
    std::unique_ptr<FrameReader>& reader = readers_[footage];
    if (!reader) reader = FrameReader::open(footage, size);
    QMetaObject::invokeMethod(this, [this, key, crop = cut_out(reader->read(frame), area)] {
      crops_.insert(key, new QImage(crop));
      Q_EMIT arrived();
    });
  });
  return {};
}

}  // namespace floortrace::ui
