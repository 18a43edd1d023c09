#include "ui/views/camera_view.h"

#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/document/frame_source.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {

CameraView::CameraView(Document& document, QWidget* parent)
    : Canvas(false, parent), document_(document) {
  connect(&document, &Document::scene_changed, this, &CameraView::attach);
}

const Camera* CameraView::camera() const {
  return camera_ ? document_.scene().find(*camera_) : nullptr;
}

CameraView::~CameraView() = default;

void CameraView::set_label(bool numbers_frames, const QString& letter) {
  numbers_frames_ = numbers_frames;
  if (std::exchange(letter_, letter) != letter) update();
}

// The camera must have footage.
FrameSource& CameraView::frames() const {
  const Camera& own = *camera();
  if (!has_own_decoders_) return document_.frames(own.id);
  std::unique_ptr<FrameSource>& source = own_decoders_[own.id];
  if (!source || !source->shows(own)) source = std::make_unique<FrameSource>(own, false);
  return *source;
}

void CameraView::set_camera(std::optional<CameraId> camera) {
  if (camera == camera_) return;
  camera_ = camera;
  present(std::nullopt, {});
  attach();
  fit();
}

void CameraView::attach() {
  disconnect(arrivals_);
  const Camera* own = camera();
  setAccessibleName(own == nullptr ? tr("Camera picture")
                                   : tr("Picture of camera %1").arg(text_of(own->name)));
  if (own != nullptr && own->footage) {
    arrivals_ = connect(&frames(), &FrameSource::arrived, this,
                        [this, id = own->id](int frame, const QImage& image) {
                          // While decoding lags, a stale frame is better than a frozen one.
                          if (camera_ == id && wanted_frame_ &&
                              (shown_frame_ != wanted_frame_ || frame == wanted_frame_))
                            present(frame, image);
                        });
  }
  refresh();
  refit();
}

void CameraView::follow_playback() {
  follows_playback_ = true;
  connect(&document_.playback(), &Playback::moved, this, &CameraView::refresh);
  refresh();
}

void CameraView::show_frame(std::optional<int> frame) {
  wanted_frame_ = frame;
  refresh();
}

void CameraView::refresh() {
  const Camera* own = camera();
  if (own != nullptr && follows_playback_)
    wanted_frame_ = own->clock.frame_at(document_.playback().time_s());
  if (own == nullptr || !own->footage || !wanted_frame_) {
    present(own == nullptr ? std::nullopt : wanted_frame_, {});
  } else if (isVisible()) {
    const QImage image = frames().request(*wanted_frame_);
    if (!image.isNull()) present(wanted_frame_, image);
  }
}

void CameraView::present(std::optional<int> frame, const QImage& image) {
  if (frame == shown_frame_ && image.cacheKey() == image_.cacheKey()) return;
  shown_frame_ = frame;
  image_ = image;
  update();
  Q_EMIT frame_shown();
}

void CameraView::showEvent(QShowEvent* /*event*/) {
  refresh();
}

QRectF CameraView::world() const {
  return camera() == nullptr ? QRectF(0, 0, 16, 9) : rect_of(camera()->size);
}

void CameraView::paint_ground(QPainter& painter, const QTransform& view, const QRectF& frame) {
  const QColor surround =
      mixed(palette().window().color(), Qt::black, is_dark(palette()) ? 0.3 : 0.06);
  const std::tuple shown(image_.cacheKey(), surround, world());
  if (std::exchange(in_ground_, shown) != shown) ground_.clear();
  ground_.paint(*this, painter, view, frame, [&](QPainter& own) {
    own.fillRect(frame, surround);
    if (image_.isNull()) {
      own.fillRect(view.mapRect(world()), QColor(0x30343B));
    } else {
      own.drawImage(view.mapRect(world()), image_);
    }
  });
}

QString CameraView::excuse() const {
  const Camera* own = camera();
  if (own == nullptr || !image_.isNull()) return {};
  if (!wanted_frame_) return tr("Not recording at this time");
  return own->footage ? frames().problem() : tr("Detections only, no footage");
}

void CameraView::paint_labels(QPainter& painter) {
  if (camera() == nullptr) return;
  const QRectF picture = view().mapRect(world()).intersected(rect());
  painter.setPen(QColor(0xC8CCD2));
  painter.drawText(picture.adjusted(12, 12, -12, -12), Qt::AlignCenter | Qt::TextWordWrap,
                   excuse());
  const QString name = text_of(camera()->name);
  constexpr double kRoomyPx = 200;
  // Frames count from 1, as in the exports.
  paint_caption(painter, picture.topLeft(),
                numbers_frames_ && shown_frame_ && picture.width() > kRoomyPx
                    ? tr("%1, frame %2").arg(name, QString::number(*shown_frame_ + 1))
                    : name);
  if (letter_.isEmpty() || !shown_frame_) return;
  QFont large = painter.font();
  large.setBold(true);
  painter.save();
  painter.setFont(large);
  paint_tag(painter, picture.topRight() + QPointF(-5, 5),
            tr("%1 at %2").arg(letter_, clock_text(camera()->clock.time_of(*shown_frame_))), kAsked,
            Qt::AlignRight | Qt::AlignTop);
  painter.restore();
}

}  // namespace floortrace::ui
