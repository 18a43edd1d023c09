#include "ui/document/playback.h"

#include <algorithm>

namespace floortrace::ui {

Playback::Playback() {
  timer_.setTimerType(Qt::PreciseTimer);
  timer_.setInterval(8);
  connect(&timer_, &QTimer::timeout, this, &Playback::advance);
}

void Playback::fit_to(const Scene& scene) {
  const double now_s = time_s();
  clock_ = scene.clock();
  first_tick_ = clock_.tick_at(scene.start_s());
  last_tick_ = clock_.tick_at(scene.end_s());
  Q_EMIT range_changed();
  go_to_time(now_s);
}

void Playback::move(int tick) {
  tick = std::clamp(tick, first_tick_, last_tick_);
  if (tick == tick_) return;
  tick_ = tick;
  Q_EMIT moved();
}

void Playback::go_to_tick(int tick) {
  move(tick);
  anchor_tick_ = tick_;
  since_anchor_.start();
}

void Playback::step(int ticks) {
  set_playing(false);
  go_to_tick(tick_ + ticks);
}

void Playback::set_playing(bool playing) {
  if (playing == is_playing()) return;
  if (playing) {
    go_to_tick(tick_ == last_tick_ ? first_tick_ : tick_);
    timer_.start();
  } else {
    timer_.stop();
  }
  Q_EMIT playing_changed(playing);
}

void Playback::set_speed(double speed) {
  speed_ = speed;
  go_to_tick(tick_);
}

void Playback::advance() {
  const double played_s = speed_ * static_cast<double>(since_anchor_.elapsed()) / 1000;
  move(anchor_tick_ + static_cast<int>(played_s * clock_.rate_hz));
  if (tick_ == last_tick_) set_playing(false);
}

}  // namespace floortrace::ui
