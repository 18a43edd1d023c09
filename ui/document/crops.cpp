#include "ui/document/crops.h"

#include <opencv2/imgproc.hpp>

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/video/frame_reader.h"
#include "ui/convert.h"
#include "ui/painting/image.h"

namespace floortrace::ui {
namespace {

constexpr int kHeightPx = 192;

QImage cut_out(const cv::Mat& picture, const Box& box) {
  const int height = std::clamp(cvRound(box.height), 2, 3 * picture.rows);
  const double shape = box.width / box.height;
  cv::Mat crop;
  // Beyond the picture its last pixels would be smeared, so the area moves inside where it fits.
  const auto inside = [](double middle, double size, int limit) {
    return size < limit ? std::clamp(middle, size / 2, limit - size / 2) : middle;
  };
  cv::getRectSubPix(picture, {std::max(1, cvRound(shape * height)), height},
                    cv::Point2d(inside(box.centre().x, box.width, picture.cols),
                                inside(box.centre().y, box.height, picture.rows)),
                    crop);
  cv::resize(crop, crop, {cvRound(shape * kHeightPx), kHeightPx}, 0, 0,
             height > kHeightPx ? cv::INTER_AREA : cv::INTER_CUBIC);
  return image_of(crop);
}

}  // namespace

Crops::Crops() {
  cutter_.submit([] { lower_thread_priority(5); });
}

Crops::~Crops() {
  is_closing_ = true;
}

Box portrait_area(const Box& box) {
  const double height = 1.1 * std::max(box.height, box.width);
  return Box::around(box.centre(), height / 2, height);
}

QImage Crops::request_area(const Camera& camera, int frame, const Box& area) {
  if (!camera.footage) return {};
  const QString key =
      text_of_path(camera.footage->parts[camera.footage->part_at(frame)].path) +
      QString::asprintf(" %d %.0f %.0f %.0f", frame, area.left, area.top, area.width);
  if (const QImage* known = crops_.object(key)) return *known;
  crops_.insert(key, new QImage);
  // What has scrolled by long ago is asked for again if it comes back into sight.
  constexpr std::size_t kMostWaiting = 400;
  const std::lock_guard lock(mutex_);
  waiting_.push_back({key, camera.footage, camera.size, frame, area});
  if (waiting_.size() > kMostWaiting) {
    crops_.remove(waiting_.front().key);
    waiting_.pop_front();
  } else {
    cutter_.submit([this] { cut_some(); });
  }
  return {};
}

void Crops::cut_some() {
  constexpr std::size_t kBatch = 96;
  std::unique_lock lock(mutex_);
  const auto first =
      waiting_.end() - static_cast<std::ptrdiff_t>(std::min(kBatch, waiting_.size()));
  std::vector<Request> batch(first, waiting_.end());
  waiting_.erase(first, waiting_.end());
  lock.unlock();
  // Decoders only go forwards.
  std::ranges::sort(batch, {},
                    [](const Request& each) { return std::pair(each.footage.get(), each.frame); });
  for (const Request& each : batch) {
    if (is_closing_) return;
    QImage crop;
    try {
      std::unique_ptr<FrameReader>& reader = readers_[each.footage];
      if (!reader) reader = FrameReader::open(each.footage, each.size);
      crop = cut_out(reader->read(each.frame), each.area);
    } catch (const Error&) {
      continue;  // The crop stays null; the camera's view says why.
    }
    mailbox_.post([this, key = each.key, crop] {
      crops_.insert(key, new QImage(crop));
      Q_EMIT arrived();
    });
  }
}

}  // namespace floortrace::ui
