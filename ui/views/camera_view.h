#pragma once

#include <QImage>
#include <map>
#include <memory>
#include <optional>

#include "core/scene/scene.h"
#include "ui/views/canvas.h"
#include "ui/views/paint_cache.h"

namespace floortrace::ui {

class Document;
class FrameSource;

// One camera's picture. Its world is in pixels.
class CameraView : public Canvas {
  Q_OBJECT

 public:
  explicit CameraView(Document& document, QWidget* parent = nullptr);

  ~CameraView() override;

  // For a view that stands still while another of the same camera shows another frame.
  void use_own_decoders() { has_own_decoders_ = true; }
  // The caption then tells the frame's number too. A `letter` is shown large, in a corner.
  void set_label(bool numbers_frames, const QString& letter = {});

  // None for an empty view.
  void set_camera(std::optional<CameraId> camera);
  // Null if there is none, or it has been removed.
  const Camera* camera() const;

  // The frame of the camera's own to show; none for a time when it was not recording.
  void show_frame(std::optional<int> frame);
  // Shows the frame at the document's time from now on.
  void follow_playback();
  // The frame on the screen. Layers must draw for this one, since the frame asked for may still be
  // decoding.
  std::optional<int> shown_frame() const { return shown_frame_; }
  const QImage& image() const { return image_; }

 Q_SIGNALS:
  void frame_shown();

 protected:
  QRectF world() const override;
  void paint_ground(QPainter& painter, const QTransform& view, const QRectF& frame) override;
  void paint_labels(QPainter& painter) override;
  void showEvent(QShowEvent* event) override;

 private:
  FrameSource& frames() const;
  void attach();
  void refresh();
  void present(std::optional<int> frame, const QImage& image);
  QString excuse() const;

  Document& document_;
  std::optional<CameraId> camera_;
  bool follows_playback_ = false;
  bool numbers_frames_ = false;
  QString letter_;
  bool has_own_decoders_ = false;
  mutable std::map<CameraId, std::unique_ptr<FrameSource>> own_decoders_;
  std::optional<int> wanted_frame_;
  std::optional<int> shown_frame_;
  QImage image_;
  PaintCache ground_;
  std::tuple<qint64, QColor, QRectF> in_ground_;
  QMetaObject::Connection arrivals_;
};

}  // namespace floortrace::ui
