#include "ui/cameras/time_of_day_fields.h"

#include <QLineEdit>

#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

TimeOfDayFields::TimeOfDayFields(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), time_(new QLineEdit), zone_(new QLineEdit) {
  time_->setAccessibleName(tr("Local time"));
  time_->setPlaceholderText(tr("Such as %1").arg("2026-03-01 09:00:00"));
  time_->setToolTip(
      tr("The local time of the frame that is shown. It sets that of all cameras. Leave it empty "
         "to go by their files."));
  zone_->setAccessibleName(tr("Time zone"));
  zone_->setPlaceholderText(tr("Such as %1").arg("+01:00"));
  zone_->setToolTip(tr("How far local time is ahead of UTC"));
  setLayout(row({{time_, 2}, plain_label(tr("Time zone")), {zone_, 1}}));
  on_typed(time_, [this](StatedTime& stated, const std::string& text) {
    stated.at_zero_s.reset();
    if (text.empty()) return;
    // That is how the time of a camera's file may be shown.
    constexpr std::string_view kUtc = " UTC";
    const bool is_utc = text.ends_with(kUtc);
    TimeOfDay typed = parse_time_of_day(text.substr(0, text.size() - (is_utc ? kUtc.size() : 0)));
    typed.is_utc = is_utc;
    if (is_utc) stated.zone_min = stated.zone_min.value_or(0);
    // Summer time may have begun or ended since 0 on the scene clock.
    Scene from_1970 = document_.scene();
    from_1970.stated_time = {0.0, stated.zone_min};
    const TimeOfDay since_zero = from_1970.time_of_day(time_s_).value();
    stated.at_zero_s = typed.in_zone(since_zero.zone_min).since_1970_s - since_zero.since_1970_s;
  });
  on_typed(zone_, [](StatedTime& stated, const std::string& text) {
    stated.zone_min = text.empty() ? std::nullopt : std::optional(parse_zone(text));
  });
}

void TimeOfDayFields::on_typed(QLineEdit* field,
                               const std::function<void(StatedTime&, const std::string&)>& read) {
  connect(field, &QLineEdit::editingFinished, this, [this, field, read] {
    if (!field->isModified()) return;
    StatedTime stated = document_.scene().stated_time;
    try {
      read(stated, field->text().simplified().toStdString());
    } catch (const Error& error) {
      Q_EMIT document_.failed(sentence_of(text_of(error.what())));
      return;
    }
    if (stated != document_.scene().stated_time)
      document_.edit(tr("Set time of day"), [&](Scene& scene) { scene.stated_time = stated; });
    show_moment(time_s_);
  });
}

void TimeOfDayFields::show_moment(double time_s) {
  time_s_ = time_s;
  const Scene& scene = document_.scene();
  const std::optional<TimeOfDay> now = scene.time_of_day(time_s);
  time_->setText(now ? text_of(now->plain_text()) : QString());
  zone_->setText(scene.stated_time.zone_min ? text_of(zone_text(*scene.stated_time.zone_min))
                                            : QString());
}

}  // namespace floortrace::ui
