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
  const int height =
      std::clamp(cvRound(1.1 * std::max(box.height, box.width)), 2, 2 * picture.rows);
  cv::Mat crop;
  cv::getRectSubPix(picture, {height / 2, height}, cv::Point2d(box.centre().x, box.centre().y),
                    crop);
  cv::resize(crop, crop, {kHeightPx / 2, kHeightPx}, 0, 0,
             height > kHeightPx ? cv::INTER_AREA : cv::INTER_CUBIC);
  return image_of(crop);
}

}  // namespace

Crops::Crops() = default;
Crops::~Crops() = default;

QImage Crops::request(const Camera& camera, int frame, const Box& box) {
  if (!camera.footage) return {};
  const QString key = text_of_path(camera.footage->path) +
                      QString::asprintf(" %d %.0f %.0f %.0f", frame, box.left, box.top, box.height);
  if (const QImage* known = crops_.object(key)) return *known;
  crops_.insert(key, new QImage);
  cutter_.submit([this, key, footage = camera.footage, size = camera.size, frame, box] {
    // Where the footage cannot be read the crop stays null; the camera's view says why.
    std::unique_ptr<FrameReader>& reader = readers_[footage];
    if (!reader) reader = FrameReader::open(footage, size);
    QMetaObject::invokeMethod(this, [this, key, crop = cut_out(reader->read(frame), box)] {
      crops_.insert(key, new QImage(crop));
      Q_EMIT arrived();
    });
  });
  return {};
}

}  // namespace floortrace::ui
