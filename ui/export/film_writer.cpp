#include "ui/export/film_writer.h"

#include <opencv2/imgproc.hpp>

#include "ui/painting/image.h"

namespace floortrace::ui {

MontageRenderer::MontageRenderer(const Scene& scene, const Montage& montage, Blur* blur)
    : scene_(scene), montage_(montage), blur_(blur) {
  for (const auto& entry : montage.tiles()) {
    const Camera& camera = scene.camera(entry.first);
    if (camera.footage) readers_[camera.id] = FrameReader::open(camera.footage, camera.size);
  }
}

QImage MontageRenderer::render(double time_s, std::optional<PersonId> followed, int top_px) {
  for (const auto& [id, place] : montage_.tiles()) {
    const Camera& camera = scene_.camera(id);
    const std::optional<int> frame = camera.clock.frame_at(time_s);
    if (!frame) {
      shots_.erase(id);
    } else if (!shots_.contains(id) || shots_.at(id).frame != *frame) {
      shots_[id] = {*frame, camera.footage ? read(camera, *frame, place.size()) : QImage()};
    }
  }
  QImage image(kFilmSize, QImage::Format_RGB32);
  QPainter painter(&image);
  painter.translate(0, top_px);
  montage_.paint(painter, time_s, shots_, followed);
  return image;
}

QImage MontageRenderer::read(const Camera& camera, int frame, QSize size) {
  cv::Mat picture = readers_.at(camera.id)->read(frame);
  if (blur_ != nullptr) blur_->apply(picture, camera, frame);
  if (size.width() < picture.cols && !size.isEmpty())
    cv::resize(picture, picture, {size.width(), size.height()}, 0, 0, cv::INTER_AREA);
  return image_of(picture);
}

FilmWriter::FilmWriter(const std::filesystem::path& file, double rate_hz)
    : writer_(file, {kFilmSize.width(), kFilmSize.height()}, rate_hz) {}

void FilmWriter::add(QImage picture) {
  if (encoded_.valid()) encoded_.get();
  encoded_ = encoder_.submit([this, image = std::move(picture)]() mutable {
    cv::Mat bgr;
    cv::cvtColor(cv::Mat(image.height(), image.width(), CV_8UC4, image.bits()), bgr,
                 cv::COLOR_BGRA2BGR);
    writer_.write(bgr);
  });
}

void FilmWriter::finish() {
  if (encoded_.valid()) encoded_.get();
  writer_.finish();
}

}  // namespace floortrace::ui
