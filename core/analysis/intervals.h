#pragma once

#include <optional>
#include <vector>

#include "core/analysis/recorded_time.h"
#include "core/scene/scene.h"

namespace floortrace {

constexpr double kQuarterHourS = 900;
constexpr double kHourS = 3600;
constexpr double kDayS = 86400;

struct Interval {
  double start_s = 0;     // Of the full interval.
  double from_s = 0;      // Its first recorded moment.
  double duration_s = 0;  // How much of it was recorded.
};

// Parts time into equal intervals, which begin on the full minute or hour of the day where that is
// known, and else of the scene clock.
class IntervalGrid {
 public:
  IntervalGrid() = default;
  IntervalGrid(double length_s, const Scene& scene);
  // With the shortest round length that gives a few dozen intervals at most.
  static IntervalGrid to_suit(const RecordedTime& recorded, const Scene& scene);

  double length_s() const { return length_s_; }
  // Only those with recorded time. Throws Error if there would be over a million.
  std::vector<Interval> over(const RecordedTime& recorded) const;
  // The index of the interval that holds the time, or else of the nearest. There must be one.
  std::size_t index_at(double time_s, const std::vector<Interval>& intervals) const;

 private:
  double length_s_ = 1;
  double origin_s_ = 0;
};

// How many things happened in some recorded time.
struct Rate {
  int count = 0;
  double recorded_s = 0;

  double per_hour() const { return recorded_s > 0 ? kHourS * count / recorded_s : 0; }
};

// The hour in which most of the `times_s` lie, which are ascending. It starts on a quarter hour, or
// with a recording. None unless a whole hour was recorded.
struct PeakHour {
  double from_s = 0;
  int count = 0;
};
std::optional<PeakHour> peak_hour_of(const std::vector<double>& times_s,
                                     const RecordedTime& recorded, const Scene& scene);

// By hour of the day, summed over all days. Empty unless the time of day is known.
std::vector<Rate> daily_profile_of(const std::vector<double>& times_s, const RecordedTime& recorded,
                                   const Scene& scene);

}  // namespace floortrace
