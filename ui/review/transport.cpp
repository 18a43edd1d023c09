#include "ui/review/transport.h"

#include <QComboBox>

#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/marks.h"
#include "ui/shell/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

QLayout* key_to(Mark::Kind kind, const QString& name, double pixel_ratio) {
  QPixmap glyph(QSize(14, 14) * pixel_ratio);
  glyph.setDevicePixelRatio(pixel_ratio);
  glyph.fill(Qt::transparent);
  QPainter painter(&glyph);
  painter.setRenderHint(QPainter::Antialiasing);
  paint_glyph(painter, kind, {7, 7}, 5);
  painter.end();
  auto* sign = new QLabel;
  sign->setPixmap(glyph);
  QBoxLayout* pair = row({sign, quiet_label(name)});
  pair->setSpacing(2);
  return pair;
}

}  // namespace

Transport::Transport(Document& document, const Actions& actions, QWidget* parent)
    : QWidget(parent) {
  Playback& playback = document.playback();
  const auto on = action_connector(this);
  const auto second = [&playback] { return std::max(1, qRound(playback.clock().rate_hz)); };
  on(actions.play, [&playback] { playback.set_playing(!playback.is_playing()); });
  on(actions.previous_frame, [&playback] { playback.step(-1); });
  on(actions.next_frame, [&playback] { playback.step(1); });
  on(actions.back_a_second, [&playback, second] { playback.step(-second()); });
  on(actions.on_a_second, [&playback, second] { playback.step(second()); });
  const auto show_playing = [play = actions.play](bool playing) {
    play->setIcon(icon(playing ? "pause" : "play"));
  };
  connect(&playback, &Playback::playing_changed, this, show_playing);
  show_playing(false);

  QLabel* time = plain_label();
  time->setAccessibleName(tr("Time"));
  QLabel* frame = quiet_label();
  frame->setAccessibleName(tr("Frame"));
  QLabel* time_of_day = quiet_label();
  time_of_day->setAccessibleName(tr("Time of day"));
  const auto show_time = [time, frame, time_of_day, &document, &playback] {
    const std::optional<TimeOfDay> now = document.scene().time_of_day(playback.time_s());
    time_of_day->setText(now ? text_of(now->plain_text()) : QString());
    time_of_day->setVisible(now.has_value());
    const QString end = clock_text(playback.clock().time_of(playback.last_tick()));
    time->setText(tr("%1 / %2").arg(clock_text(playback.time_s()), end));
    time->setMinimumWidth(time->fontMetrics().horizontalAdvance(tr("%1 / %2").arg(end, end)) + 6);
    const auto frame_text = [&playback](int tick) {
      return tr("Frame %1").arg(tick - playback.first_tick() + 1);
    };
    frame->setText(frame_text(playback.tick()));
    frame->setMinimumWidth(
        frame->fontMetrics().horizontalAdvance(frame_text(playback.last_tick())) + 6);
  };
  connect(&playback, &Playback::moved, this, show_time);
  connect(&playback, &Playback::range_changed, this, show_time);

  auto* speed = new QComboBox;
  speed->setAccessibleName(tr("Playing speed"));
  for (const double factor : {0.25, 0.5, 1.0, 2.0, 4.0})
    speed->addItem(tr("%L1×").arg(factor), factor);
  speed->setCurrentIndex(speed->findData(1.0));
  connect(speed, &QComboBox::currentIndexChanged, this,
          [speed, &playback] { playback.set_speed(speed->currentData().toDouble()); });

  const double ratio = devicePixelRatioF();
  QWidget* key = panel(row({kStretch, key_to(Mark::Kind::cut, tr("Cut"), ratio),
                            key_to(Mark::Kind::reconnection, tr("Re-connection"), ratio),
                            key_to(Mark::Kind::overlap, tr("Across cameras"), ratio)}));
  key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  setLayout(row({tool_button_for(actions.previous_frame),
                 tool_button_for(actions.play),
                 tool_button_for(actions.next_frame),
                 time,
                 frame,
                 speed,
                 time_of_day,
                 {key, 1}}));
  show_time();
}

}  // namespace floortrace::ui
