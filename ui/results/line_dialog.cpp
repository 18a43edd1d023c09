#include "ui/results/line_dialog.h"

#include <QComboBox>
#include <QShortcut>
#include <QSlider>

#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/gauges.h"
#include "ui/views/camera_view.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

WatchedLine::WatchedLine(std::size_t place, std::shared_ptr<const Result> of, const Scene& scene)
    : gauge(place), result(std::move(of)) {
  const Gauge& line = scene.gauges[gauge];
  const Watch watch(*result, scene);
  recorded = watch.time_of(line);
  cameras = watch.cameras_showing(line);
  found = found_crossings(GaugeGround(line, *result, scene, watch), recorded, *result, scene);
}

LineDialog::LineDialog(Document& document, WatchedLine line, QWidget* parent)
    : QDialog(parent),
      document_(document),
      line_(std::move(line)),
      view_(new CameraView(document)),
      progress_(new QSlider(Qt::Horizontal)),
      time_(plain_label()),
      first_step_(document.undo_stack().index()) {
  setAttribute(Qt::WA_DeleteOnClose);
  resize(parent->window()->size() * 0.92);
  playback_.fit_to(document.scene());
  view_->setFocusPolicy(Qt::NoFocus);
  view_->add_layer([this](QPainter& painter, const QTransform& view) {
    if (const Camera* camera = view_->camera())
      paint_gauges(painter, view, document_.scene().gauges,
                   {camera->id, document_.floor(camera->id).fit},
                   {.only = line_.gauge, .keeps_line_clear = true, .prefixes = {"1: ", "2: "}});
  });
  progress_->setAccessibleName(tr("Time"));
  progress_->setFocusPolicy(Qt::NoFocus);
  auto* speed = new QComboBox;
  speed->setAccessibleName(tr("Playing speed"));
  speed->setFocusPolicy(Qt::NoFocus);
  for (const double factor : {0.25, 0.5, 1.0, 2.0, 4.0})
    speed->addItem(tr("%L1×").arg(factor), factor);
  speed->setCurrentIndex(speed->findData(1.0));
  QPushButton* play = key_button(tr("Play or Pause"), {Qt::Key_Space}, [this] {
    if (playback_.tick() >= progress_->maximum()) playback_.go_to_tick(progress_->minimum());
    playback_.set_playing(!playback_.is_playing());
  });
  play->setIcon(icon("play"));
  player_ = panel(column({{framed(view_), 1}, row({play, speed, {progress_, 1}, time_})}));

  connect(speed, &QComboBox::currentIndexChanged, this,
          [this, speed] { playback_.set_speed(speed->currentData().toDouble()); });
  connect(progress_, &QSlider::actionTriggered, this,
          [this] { playback_.go_to_tick(progress_->sliderPosition()); });
  connect(&playback_, &Playback::playing_changed, play,
          [play](bool playing) { play->setIcon(icon(playing ? "pause" : "play")); });
  connect(&playback_, &Playback::moved, this, &LineDialog::follow_playback);
  connect(&document, &Document::result_changed, this, &QDialog::reject);
  connect(this, &QDialog::finished, this, &LineDialog::close_for_good);
  // What was done before it opened may be the line itself.
  new QShortcut(QKeySequence::Undo, this, [this] {
    if (document_.undo_stack().index() > first_step_) document_.undo_stack().undo();
  });
}

// Until it is deleted, it must not follow a project that may lose its line.
void LineDialog::close_for_good() {
  playback_.set_playing(false);
  document_.disconnect(this);
}

void LineDialog::cue(const TimeSpan& span) {
  const Scene& scene = document_.scene();
  const auto recording = std::ranges::find_if(line_.cameras, [&](CameraId id) {
    return scene.camera(id).clock.frame_at((span.from_s + span.to_s) / 2).has_value();
  });
  view_->set_camera(recording == line_.cameras.end() ? line_.cameras.front() : *recording);
  cued_ = span;
  const int first = std::max(playback_.first_tick(), playback_.clock().tick_at(span.from_s));
  progress_->setRange(first, std::clamp(playback_.clock().tick_at(span.to_s) - 1, first,
                                        std::max(first, playback_.last_tick())));
  playback_.set_playing(false);
  playback_.go_to_tick(first);
  follow_playback();
}

void LineDialog::follow_playback() {
  if (view_->camera() == nullptr) return;
  const int tick = std::clamp(playback_.tick(), progress_->minimum(), progress_->maximum());
  const double time_s = playback_.clock().time_of(tick);
  view_->show_frame(view_->camera()->clock.frame_at(time_s));
  progress_->setValue(tick);
  const std::optional<TimeOfDay> time_of_day = document_.scene().time_of_day(time_s);
  time_->setText(time_of_day ? text_of(time_of_day->plain_text()) : clock_text(time_s));
  if (!playback_.is_playing() || tick < progress_->maximum()) return;
  playback_.set_playing(false);
  Q_EMIT played_out();
}

QPushButton* LineDialog::key_button(const QString& text, const QList<QKeySequence>& keys,
                                    const std::function<void()>& act) {
  QPushButton* made = button({},
                             tr("%1 (%2)").arg(QString(text).replace('&', "&&"),
                                               keys.front().toString(QKeySequence::NativeText)),
                             act);
  made->setFocusPolicy(Qt::NoFocus);
  made->setAutoDefault(false);
  auto* shortcut = new QShortcut(this);
  shortcut->setKeys(keys);
  // A key that is held must not count on.
  shortcut->setAutoRepeat(false);
  connect(shortcut, &QShortcut::activated, made, &QPushButton::click);
  return made;
}

QString LineDialog::direction_title(bool is_forward) const {
  return fontMetrics().elidedText(direction_name(gauge(), is_forward), Qt::ElideRight, 120);
}

void LineDialog::edit_line(const QString& title, const std::function<void(Gauge&)>& change) {
  document_.edit(title, [&](Scene& scene) { change(scene.gauges[line_.gauge]); });
}

}  // namespace floortrace::ui
