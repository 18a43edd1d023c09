#include "core/scene/time_of_day.h"

#include <chrono>
#include <cmath>

#include <fmt/format.h>

namespace floortrace {

std::optional<TimeOfDay> TimeOfDay::of(int year, int month, int day, int hour, int minute,
                                       int second) {
  const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
  if (!date.ok() || hour > 23 || minute > 59 || second > 59) return std::nullopt;
  const std::chrono::seconds midnight = std::chrono::sys_days(date).time_since_epoch();
  return TimeOfDay{static_cast<double>(midnight.count()) + 3600 * hour + 60 * minute + second};
}

std::string TimeOfDay::iso_text() const {
  using std::chrono::milliseconds;
  const std::chrono::sys_time<milliseconds> instant(
      milliseconds(std::llround(1000 * since_1970_s)));
  const auto midnight = std::chrono::floor<std::chrono::days>(instant);
  const std::chrono::year_month_day date(midnight);
  const std::chrono::hh_mm_ss time(instant - midnight);
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}.{:03}{}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                     time.hours().count(), time.minutes().count(), time.seconds().count(),
                     time.subseconds().count(), is_utc ? "Z" : "");
}

std::string TimeOfDay::plain_text() const {
  std::string text = iso_text();
  text[text.find('T')] = ' ';
  return text.substr(0, text.find('.')) + (is_utc ? " UTC" : "");
}

}  // namespace floortrace
