#pragma once

#include <optional>
#include <string>

namespace floortrace {

// A date and a time, as a camera's own clock had them.
struct TimeOfDay {
  double since_1970_s = 0;
  // If false, it is local time in an unknown zone.
  bool is_utc = false;
  // The smallest unit that it was stated in.
  double precision_s = 1;

  // None for an invalid date or time.
  static std::optional<TimeOfDay> of(int year, int month, int day, int hour, int minute,
                                     int second);

  TimeOfDay after(double seconds) const { return {since_1970_s + seconds, is_utc, precision_s}; }
  // Such as 2026-03-01T09:00:07.429, and then a Z if it is UTC.
  std::string iso_text() const;
  // Such as 2026-03-01 09:00:07.
  std::string plain_text() const;
  bool operator==(const TimeOfDay&) const = default;
};

}  // namespace floortrace
