#include "core/analysis/intervals.h"

#include <algorithm>
#include <array>

#include "core/base/error.h"

namespace floortrace {
namespace {

// Tolerance for rounding, since a computed time is never exactly on an interval's bound.
constexpr double kSlackS = 1e-5;

}  // namespace

IntervalGrid::IntervalGrid(double length_s, const Scene& scene) : length_s_(length_s) {
  if (const std::optional<TimeOfDay> start = scene.time_of_day(0))
    origin_s_ = -std::fmod(start->since_1970_s, length_s);
}

IntervalGrid IntervalGrid::to_suit(const RecordedTime& recorded, const Scene& scene) {
  constexpr std::array kLengthsS{5.0, 10.0, 60.0, 300.0, kQuarterHourS, kHourS, kDayS};
  constexpr double kMostIntervals = 48;
  return {*std::find_if(kLengthsS.begin(), kLengthsS.end() - 1,
                        [total_s = recorded.total_s()](double each) {
                          return total_s <= kMostIntervals * each;
                        }),
          scene};
}

std::vector<Interval> IntervalGrid::over(const RecordedTime& recorded) const {
  constexpr double kMostIntervals = 1e6;
  if (!(length_s_ > recorded.total_s() / kMostIntervals) || !std::isfinite(length_s_))
    throw Error(worded("an interval of {} s is unfit for a span of {:.0f} s", length_s_,
                       recorded.total_s()));
  std::vector<Interval> intervals;
  for (const TimeSpan& span : recorded.spans()) {
    for (double number = std::floor((span.from_s + kSlackS - origin_s_) / length_s_);
         origin_s_ + number * length_s_ < span.to_s - kSlackS; ++number) {
      const double start_s = origin_s_ + number * length_s_;
      const double from_s = std::max(start_s, span.from_s);
      if (intervals.empty() || intervals.back().start_s != start_s)
        intervals.push_back({start_s, from_s});
      intervals.back().duration_s += std::min(start_s + length_s_, span.to_s) - from_s;
    }
  }
  return intervals;
}

std::size_t IntervalGrid::index_at(double time_s, const std::vector<Interval>& intervals) const {
  const auto next = std::ranges::upper_bound(intervals, time_s + kSlackS, {}, &Interval::start_s);
  const bool is_next_nearer = next == intervals.begin() ||
                              (next != intervals.end() &&
                               next->start_s - time_s < time_s - ((next - 1)->start_s + length_s_));
  return next - intervals.begin() - (is_next_nearer ? 0 : 1);
}

std::optional<PeakHour> peak_hour_of(const std::vector<double>& times_s,
                                     const RecordedTime& recorded, const Scene& scene) {
  // A recorder loses a moment between its files.
  constexpr double kNearlyWhole = 0.97;
  std::optional<PeakHour> peak;
  for (const Interval& quarter : IntervalGrid(kQuarterHourS, scene).over(recorded)) {
    const TimeSpan hour{quarter.from_s, quarter.from_s + kHourS};
    if (recorded.within(hour).total_s() < kNearlyWhole * kHourS) continue;
    const auto count = static_cast<int>(std::ranges::lower_bound(times_s, hour.to_s - kSlackS) -
                                        std::ranges::lower_bound(times_s, hour.from_s - kSlackS));
    if (!peak || count > peak->count) peak = {hour.from_s, count};
  }
  return peak;
}

std::vector<Rate> daily_profile_of(const std::vector<double>& times_s, const RecordedTime& recorded,
                                   const Scene& scene) {
  const IntervalGrid grid(kHourS, scene);
  const std::vector<Interval> hours = grid.over(recorded);
  if (!scene.time_of_day(0) || hours.empty()) return {};
  std::vector<Rate> profile(std::lround(kDayS / kHourS));
  const auto rate_of = [&](const Interval& hour) -> Rate& {
    const double local_s = scene.time_of_day(hour.from_s).value().since_1970_s;
    return profile[static_cast<std::size_t>((local_s + 1e-3) / kHourS) % profile.size()];
  };
  for (const Interval& hour : hours) rate_of(hour).recorded_s += hour.duration_s;
  for (const double time_s : times_s) ++rate_of(hours[grid.index_at(time_s, hours)]).count;
  return profile;
}

}  // namespace floortrace
