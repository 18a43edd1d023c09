#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include "core/scene/scene.h"

namespace floortrace::ui {

// The one clock that every view follows. It stands on ticks of the scene clock.
class Playback : public QObject {
  Q_OBJECT

 public:
  Playback();

  void fit_to(const Scene& scene);

  const SceneClock& clock() const { return clock_; }
  int first_tick() const { return first_tick_; }
  int last_tick() const { return last_tick_; }
  int tick() const { return tick_; }
  double time_s() const { return clock_.time_of(tick_); }
  bool is_playing() const { return timer_.isActive(); }

  void go_to_tick(int tick);
  void go_to_time(double time_s) { go_to_tick(clock_.tick_at(time_s)); }
  // Pauses first.
  void step(int ticks);
  void set_playing(bool playing);
  // 1 is real time.
  void set_speed(double speed);

 Q_SIGNALS:
  void moved();
  void range_changed();
  void playing_changed(bool playing);

 private:
  void advance();
  void move(int tick);

  SceneClock clock_;
  int first_tick_ = 0;
  int last_tick_ = 0;
  int tick_ = 0;
  double speed_ = 1;
  // Play follows the wall clock from here, so slow painting drops frames and never lags.
  int anchor_tick_ = 0;
  QElapsedTimer since_anchor_;
  QTimer timer_;
};

}  // namespace floortrace::ui
