#include "core/analysis/intervals.h"

#include <algorithm>
#include <array>

#include "core/base/error.h"

namespace floortrace {
namespace {

// Tolerance for rounding, since a computed time is never exactly on an interval's bound.
constexpr double kSlackS = 1e-5;

double suitable_length_s(double duration_s) {
  constexpr std::array kLengthsS{5.0, 10.0, 60.0, 300.0, 900.0, 3600.0, 86400.0};
  constexpr double kMostIntervals = 36;
  return *std::find_if(kLengthsS.begin(), kLengthsS.end() - 1,
                       [&](double each) { return duration_s <= kMostIntervals * each; });
}

}  // namespace

Intervals::Intervals(const Excerpt& excerpt)
    : first_s_(excerpt.clock.time_of(excerpt.first_tick)),
      end_s_(excerpt.clock.time_of(excerpt.last_tick + 1)),
      length_s_(excerpt.interval_s.value_or(suitable_length_s(excerpt.duration_s()))) {
  constexpr double kMostIntervals = 1e6;
  if (!(length_s_ > excerpt.duration_s() / kMostIntervals) || !std::isfinite(length_s_))
    throw Error(worded("an interval of {} s is unfit for a span of {:.0f} s", length_s_,
                       excerpt.duration_s()));
  const std::optional<TimeOfDay> time_of_day = excerpt.scene->time_of_day(first_s_);
  const double shown_s = time_of_day ? time_of_day->since_1970_s : first_s_;
  origin_s_ = first_s_ - (shown_s - length_s_ * std::floor((shown_s + kSlackS) / length_s_));
  count_ = 1 + static_cast<int>((excerpt.clock.time_of(excerpt.last_tick) + kSlackS - origin_s_) /
                                length_s_);
}

double Intervals::from_s(int interval) const {
  return std::max(first_s_, origin_s_ + interval * length_s_);
}

double Intervals::duration_s(int interval) const {
  return std::min(end_s_, origin_s_ + (interval + 1) * length_s_) - from_s(interval);
}

int Intervals::at(double time_s) const {
  return static_cast<int>(
      std::clamp((time_s + kSlackS - origin_s_) / length_s_, 0.0, count_ - 1.0));
}

}  // namespace floortrace
