#pragma once

#include <QImage>
#include <future>

#include "core/base/worker_pool.h"
#include "core/video/frame_reader.h"
#include "core/video/video_writer.h"
#include "ui/export/blur.h"
#include "ui/painting/montage.h"

// What both videos are made with.
namespace floortrace::ui {

constexpr QSize kFilmSize(1600, 900);

// Paints a montage with the cameras' frames, which it reads at the size that they are shown at.
class MontageRenderer {
 public:
  // The arguments must outlive it. `blur` may be null.
  MontageRenderer(const Scene& scene, const Montage& montage, Blur* blur);

  // Into a picture of kFilmSize, from `top_px` down.
  QImage render(double time_s, std::optional<PersonId> followed, int top_px = 0);

 private:
  QImage read(const Camera& camera, int frame, QSize size);

  const Scene& scene_;
  const Montage& montage_;
  Blur* blur_;
  std::map<CameraId, std::unique_ptr<FrameReader>> readers_;
  Montage::Shots shots_;
};

// Writes H.264 in MP4, whole or not at all. One picture is encoded while the next is painted.
class FilmWriter {
 public:
  FilmWriter(const std::filesystem::path& file, double rate_hz);

  void add(QImage picture);
  void finish();

 private:
  VideoWriter writer_;
  std::future<void> encoded_;
  WorkerPool encoder_{1};
};

}  // namespace floortrace::ui
