#include "ui/results/presentation.h"

#include <QKeyEvent>

#include "ui/document/frame_source.h"
#include "ui/document/scenery.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {

Presentation::Presentation(Document& document, QWidget* parent)
    : QWidget(parent, Qt::Window),
      document_(document),
      scene_(document.scene()),
      result_(document.result()) {
  setAttribute(Qt::WA_DeleteOnClose);
  setAttribute(Qt::WA_OpaquePaintEvent);
  setWindowModality(Qt::WindowModal);
  setWindowTitle(tr("Presentation"));
  setCursor(Qt::BlankCursor);
  setGeometry(parent->screen()->geometry());
  Playback& playback = document.playback();
  connect(&playback, &Playback::moved, this, &Presentation::fetch_shots);
  connect(
      &playback, &Playback::playing_changed, this,
      [&playback](bool playing) {
        if (!playing && playback.tick() == playback.last_tick() &&
            playback.last_tick() > playback.first_tick())
          playback.set_playing(true);
      },
      Qt::QueuedConnection);
  connect(&document.scenery(), &Scenery::changed, this, [this] {
    montage_.reset();
    update();
  });
  connect(&document, &Document::scene_changed, this, &QWidget::close);
  for (const Camera& camera : scene_.cameras) {
    if (!camera.footage) continue;
    connect(&document.frames(camera.id), &FrameSource::arrived, this,
            [this, id = camera.id](int frame, const QImage& image) {
              shots_[id] = {frame, image};
              update();
            });
  }
  hinting_.setSingleShot(true);
  connect(&hinting_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
  hinting_.start(5000);
  fetch_shots();
  playback.set_playing(true);
}

void Presentation::fetch_shots() {
  for (const Camera& camera : document_.scene().cameras) {
    const std::optional<int> frame = camera.clock.frame_at(document_.playback().time_s());
    if (!frame) {
      shots_.erase(camera.id);
      continue;
    }
    const QImage image = camera.footage ? document_.frames(camera.id).request(*frame) : QImage();
    if (!camera.footage || !image.isNull()) shots_[camera.id] = {*frame, image};
  }
  update();
}

void Presentation::paintEvent(QPaintEvent* /*event*/) {
  if (!montage_)
    montage_.emplace(
        scene_, *result_, size(),
        [this](QPainter& painter, const QTransform& view) {
          document_.scenery().paint_ground(painter, view);
        },
        MontageSetup{.shows_marks = shows_marks_});
  QPainter painter(this);
  montage_->paint(painter, document_.playback().time_s(), shots_, followed_);
  if (hinting_.isActive())
    paint_tag(painter, QPointF(width() / 2.0, 0.9 * height()),
              tr("Space pauses. Left and Right skip. Up and Down follow somebody. M hides cuts and "
                 "links. Esc leaves."),
              QColor(0, 0, 0, 200), Qt::AlignCenter);
}

// Between the last person and the first comes a step at which nobody is followed.
void Presentation::follow_next(int by) {
  const std::vector<Person>& people = result_->people;
  const auto count = std::ssize(people);
  const auto next =
      ((followed_ ? result_->find(*followed_) - people.data() : count) + by + count + 1) %
      (count + 1);
  followed_ = next == count ? std::nullopt : std::optional(people[next].id);
  if (followed_) {
    const auto start_s = [this](TrackletId id) {
      return scene_.span_of(result_->tracklet(id)).first;
    };
    document_.playback().go_to_time(start_s(std::ranges::min(people[next].tracklets, {}, start_s)));
  }
  update();
}

void Presentation::keyPressEvent(QKeyEvent* event) {
  constexpr double kSkipS = 2;
  Playback& playback = document_.playback();
  const int key = event->key();
  if (key == Qt::Key_Escape || key == Qt::Key_F5) {
    close();
  } else if (key == Qt::Key_M) {
    shows_marks_ = !shows_marks_;
    montage_.reset();
    update();
  } else if (key == Qt::Key_Space) {
    playback.set_playing(!playback.is_playing());
  } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
    playback.go_to_time(playback.time_s() + (key == Qt::Key_Left ? -kSkipS : kSkipS));
  } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
    follow_next(key == Qt::Key_Up ? -1 : 1);
  } else {
    hinting_.start();
    update();
  }
}

void Presentation::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
  close();
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
  montage_.reset();
}

void Presentation::closeEvent(QCloseEvent* /*event*/) {
  document_.playback().disconnect(this);
  document_.playback().set_playing(false);
}

}  // namespace floortrace::ui
