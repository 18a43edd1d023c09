#include "ui/results/figures.h"

#include <QDateTime>
#include <QLocale>

#include "ui/painting/clock_text.h"

namespace floortrace::ui {
namespace {

// The seconds already count local time.
QString calendar_text(qint64 since_1970_s, bool has_date, bool has_seconds) {
  return QLocale().toString(
      QDateTime::fromSecsSinceEpoch(since_1970_s, Qt::UTC),
      QString(has_date ? "ddd yyyy-MM-dd " : "") + (has_seconds ? "HH:mm:ss" : "HH:mm"));
}

}  // namespace

QString Figures::count(long long value) {
  return QLocale().toString(value);
}

QString Figures::decimal(std::optional<double> value, int decimals) {
  return value ? QLocale().toString(*value, 'f', decimals) : "–";
}

QString Figures::duration(double seconds) {
  const auto whole = static_cast<int>(std::lround(seconds));
  if (whole < 60) return tr("%L1 s").arg(whole);
  if (whole < kHourS)
    return whole % 60 == 0 ? tr("%L1 min").arg(whole / 60)
                           : tr("%L1 min %L2 s").arg(whole / 60).arg(whole % 60);
  const int minutes = (whole + 30) / 60;
  return minutes % 60 == 0 ? tr("%L1 h").arg(minutes / 60)
                           : tr("%L1 h %L2 min").arg(minutes / 60).arg(minutes % 60);
}

QString Figures::per_hour(const Rate& rate) {
  if (rate.recorded_s == 0) return decimal({}, 0);
  return decimal(rate.per_hour(), rate.per_hour() < 10 && rate.count > 0 ? 1 : 0);
}

QString Figures::specific_flow(const LineCount& line) {
  return decimal(
      line.rate().recorded_s > 0 ? line.specific(line.rate().per_hour() / 60) : std::nullopt, 2);
}

QString Figures::density(const ZoneCrowding& zone) {
  return decimal(zone.states.empty() ? std::nullopt : std::optional(zone.density), 3);
}

QString Figures::level_of_service(const ZoneCrowding& zone) {
  if (zone.states.empty()) return decimal({}, 0);
  const LevelOfService level = zone.level_of_service();
  return (level.is_queue ? tr("%1 (queue)") : tr("%1 (walkway)")).arg(level.letter);
}

QString Figures::estimate(const Estimate& estimate) {
  return tr("%L1 (%L2 to %L3)").arg(estimate.total).arg(estimate.low).arg(estimate.high);
}

QString Figures::moment(double time_s, const Scene& scene, bool has_date) {
  const std::optional<TimeOfDay> time_of_day = scene.time_of_day(time_s);
  if (!time_of_day) return clock_text(time_s, 0);
  const qint64 since_1970_s = std::llround(time_of_day->since_1970_s);
  return calendar_text(since_1970_s, has_date, since_1970_s % 60 != 0);
}

QString Figures::instant(double time_s, const Scene& scene, bool has_date) {
  const std::optional<TimeOfDay> time_of_day = scene.time_of_day(time_s);
  if (!time_of_day) return clock_text(time_s);
  // A frame on the full second must not fall into the one before.
  constexpr double kSlackS = 5e-4;
  return calendar_text(std::llround(std::floor(time_of_day->since_1970_s + kSlackS)), has_date,
                       true);
}

QString Figures::peak_hour(const LineCount& line, const Scene& scene) {
  const std::optional<PeakHour> peak = peak_hour_of(line.times_s(), line.recorded, scene);
  return peak ? tr("%1 from %2").arg(count(peak->count), moment(peak->from_s, scene, true))
              : QString();
}

}  // namespace floortrace::ui
