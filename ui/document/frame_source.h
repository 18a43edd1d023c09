#pragma once

#include <QImage>
#include <QObject>
#include <condition_variable>
#include <map>
#include <mutex>
#include <optional>
#include <thread>

#include "core/scene/scene.h"

namespace floortrace::ui {

// One camera's frames for the window. A thread of its own owns the decoder; it serves only the
// latest request, and reads a little ahead of it.
class FrameSource : public QObject {
  Q_OBJECT

 public:
  // One that does not play keeps only a few frames.
  explicit FrameSource(const Camera& camera, bool plays = true);
  ~FrameSource() override;

  // The frame if it is at hand. If not, a null image, and `arrived` will follow.
  QImage request(int frame);
  // Why the footage cannot be shown; empty if it can.
  QString problem() const;
  bool shows(const Camera& camera) const {
    return camera.footage == footage_ && camera.size == size_;
  }

 Q_SIGNALS:
  // A frame that was asked for, though perhaps not the latest; null if it could not be read.
  void arrived(int frame, const QImage& image);

 private:
  void work();
  std::optional<int> next_to_read() const;
  void keep(int frame, const QImage& image);

  std::shared_ptr<const Footage> footage_;
  PictureSize size_;
  std::size_t capacity_;

  mutable std::mutex mutex_;
  std::condition_variable wake_;
  std::map<int, QImage> frames_;
  std::optional<int> wanted_;
  bool going_back_ = false;
  bool closing_ = false;
  QString problem_;
  std::thread thread_;
};

}  // namespace floortrace::ui
