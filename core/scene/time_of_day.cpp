#include "core/scene/time_of_day.h"

#include <chrono>
#include <cmath>
#include <regex>

#include <fmt/format.h>

#include "core/base/encoding.h"
#include "core/base/error.h"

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
                     time.subseconds().count(),
                     is_utc     ? "Z"
                     : zone_min ? zone_text(*zone_min)
                                : "");
}

std::string TimeOfDay::plain_text() const {
  std::string text = iso_text();
  text[text.find('T')] = ' ';
  return text.substr(0, text.find('.')) + (is_utc ? " UTC" : "");
}

TimeOfDay TimeOfDay::in_zone(std::optional<int> minutes) const {
  if (!minutes) return *this;
  return {since_1970_s + (is_utc ? 60.0 * *minutes : 0), false, precision_s, minutes};
}

TimeOfDay parse_time_of_day(std::string_view text) {
  static const std::regex kForm(
      R"( {0,9}(\d{4})-(\d\d?)-(\d\d?)[ T](\d\d?):(\d\d)(?::(\d\d))? {0,9})");
  std::match_results<std::string_view::const_iterator> parts;
  if (std::regex_match(text.begin(), text.end(), parts, kForm)) {
    const auto part = [&parts](int i) { return parts[i].matched ? std::stoi(parts[i]) : 0; };
    if (const auto time = TimeOfDay::of(part(1), part(2), part(3), part(4), part(5), part(6)))
      return *time;
  }
  throw Error(
      worded("a time of day is given as 2026-03-01 09:00:00, not as \"{:.40}\"", printable(text)));
}

int parse_zone(std::string_view text) {
  static const std::regex kForm(R"((?:UTC|GMT|Z)?(?:([+-])(1[0-4]|0?\d)(?::?([0-5]\d))?)?)",
                                std::regex::icase);
  std::match_results<std::string_view::const_iterator> parts;
  if (text.empty() || !std::regex_match(text.begin(), text.end(), parts, kForm))
    throw Error(worded(
        "a time zone is given as the hours from UTC, such as +01:00 or -5, not as \"{:.40}\"",
        printable(text)));
  const auto part = [&parts](int i) { return parts[i].matched ? std::stoi(parts[i]) : 0; };
  return (parts[1] == "-" ? -1 : 1) * (60 * part(2) + part(3));
}

std::string zone_text(int minutes) {
  return fmt::format("{}{:02}:{:02}", minutes < 0 ? '-' : '+', std::abs(minutes) / 60,
                     std::abs(minutes) % 60);
}

}  // namespace floortrace
