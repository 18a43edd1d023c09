#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace floortrace {

// A date and a time, as a camera's own clock had them.
struct TimeOfDay {
  double since_1970_s = 0;
  // If false, it is local time.
  bool is_utc = false;
  // The smallest unit that it was stated in.
  double precision_s = 1;
  // How far local time is ahead of UTC, if the user has said so. It is not stored with a camera.
  std::optional<int> zone_min;

  // None for an invalid date or time.
  static std::optional<TimeOfDay> of(int year, int month, int day, int hour, int minute,
                                     int second);

  TimeOfDay after(double seconds) const {
    return {since_1970_s + seconds, is_utc, precision_s, zone_min};
  }
  // As local time in that zone. With none, it is as it was.
  TimeOfDay in_zone(std::optional<int> minutes) const;
  // Such as 2026-03-01T09:00:07.429, and then a Z if it is UTC, or the zone as +01:00.
  std::string iso_text() const;
  // Such as 2026-03-01 09:00:07.
  std::string plain_text() const;
  bool operator==(const TimeOfDay&) const = default;
};

// What the user has said of the time of day. It goes before what the cameras' files say.
struct StatedTime {
  // The local time at 0 on the scene clock, in seconds since 1970.
  std::optional<double> at_zero_s;
  std::optional<int> zone_min;

  // Takes what the other states, and keeps the rest.
  void update(const StatedTime& other) {
    if (other.at_zero_s) at_zero_s = other.at_zero_s;
    if (other.zone_min) zone_min = other.zone_min;
  }
  bool operator==(const StatedTime&) const = default;
};

// Such as 2026-03-01 09:00, with or without seconds. Throws Error.
TimeOfDay parse_time_of_day(std::string_view text);
// Such as +01:00, UTC-5 or UTC, as minutes ahead of UTC. Throws Error.
int parse_zone(std::string_view text);
// Such as +01:00.
std::string zone_text(int minutes);

}  // namespace floortrace
