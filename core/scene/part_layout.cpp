#include "core/scene/part_layout.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace floortrace {
namespace {

constexpr double kSummerTimeS = 3600;

// `seconds` as a whole number of `step_s`, if it is near one.
std::optional<double> in_whole_steps(double seconds, double step_s, double slack_s) {
  const double whole_s = step_s * std::round(seconds / step_s);
  return std::abs(seconds - whole_s) <= slack_s ? std::optional(whole_s) : std::nullopt;
}

// Follows the parts in order, and knows when the next would start if there were no pause.
class RunningTime {
 public:
  double now_s() const { return now_s_; }

  // How much later than that `part` says it starts; 0 if its time is too coarse to tell.
  double pause_before(const FootagePart& part) const {
    if (!part.starts_at || !origin_s_) return 0;
    const double pause_s = part.starts_at->since_1970_s - *origin_s_ - change_before(part) - now_s_;
    return std::abs(pause_s) < part.starts_at->precision_s - 1e-3 ? 0 : pause_s;
  }

  // Later parts are reckoned from the first that states a time, or from the last misplaced one.
  void begin(const FootagePart& part, bool is_misplaced) {
    if (!is_misplaced) now_s_ += pause_before(part);
    if (origin_s_) *origin_s_ += change_before(part);
    if (part.starts_at && (is_misplaced || !origin_s_))
      origin_s_ = part.starts_at->since_1970_s - now_s_;
    last_ = &part;
  }

  void pass(const FrameClock& own, int frame_count) {
    now_s_ += own.time_of(frame_count - 1) + 1 / own.rate_hz;
  }

 private:
  double change_before(const FootagePart& part) const {
    return last_ == nullptr ? 0 : clock_change_s(*last_, part);
  }

  const FootagePart* last_ = nullptr;
  double now_s_ = 0;
  std::optional<double> origin_s_;
};

}  // namespace

double duration_s_of(const FootagePart& part) {
  return part.clock ? part.clock->end_s() + 1 / part.clock->rate_hz : 0;
}

std::optional<double> zone_s_of(const FootagePart& part) {
  constexpr double kZoneStepS = 900;
  constexpr double kFurthestZoneS = 14 * 3600;
  if (!part.starts_at || part.starts_at->is_utc || !part.created_at) return std::nullopt;
  const double ahead_s = part.starts_at->since_1970_s - part.created_at->since_1970_s;
  if (std::abs(ahead_s) > kFurthestZoneS + kWidestSeamS) return std::nullopt;
  return in_whole_steps(ahead_s, kZoneStepS, kWidestSeamS + part.starts_at->precision_s);
}

bool may_change_clocks(double from_s, double to_s) {
  namespace date = std::chrono;
  constexpr double kDayS = 86400;
  constexpr double kLatestChangeS = 4 * 3600;
  const date::sys_days last_day(date::days(static_cast<int>(to_s / kDayS)));
  const date::sys_days sunday = last_day - (date::weekday(last_day) - date::Sunday);
  if (from_s > kDayS * static_cast<double>(sunday.time_since_epoch().count()) + kLatestChangeS)
    return false;
  const date::year year = date::year_month_day(sunday).year();
  const auto nth = [&](date::month month, unsigned n) -> date::sys_days {
    return year / month / date::Sunday[n];
  };
  const auto last = [&](date::month month) -> date::sys_days {
    return year / month / date::Sunday[date::last];
  };
  // Europe, North America, and then Australia, New Zealand and Chile.
  const std::array days{last(date::March),      last(date::October),    nth(date::March, 2),
                        nth(date::November, 1), nth(date::April, 1),    nth(date::October, 1),
                        last(date::September),  nth(date::September, 1)};
  return std::ranges::count(days, sunday) > 0;
}

double clock_change_s(const FootagePart& before, const FootagePart& part) {
  if (!before.starts_at || !part.starts_at || part.starts_at->is_utc) return 0;
  const double start_s = before.starts_at->since_1970_s;
  const double end_s = start_s + duration_s_of(before);
  const double pause_s = part.starts_at->since_1970_s - end_s;
  const double slack_s = kWidestSeamS + part.starts_at->precision_s;
  const std::optional<double> zone_before_s = zone_s_of(before);
  const std::optional<double> zone_s = zone_s_of(part);
  // Many cameras write local time in place of UTC, which then shows nothing.
  if (zone_before_s && zone_s && (*zone_before_s != 0 || *zone_s != 0)) {
    const double change_s = *zone_s - *zone_before_s;
    const bool is_usual =
        std::abs(change_s) == kSummerTimeS || 2 * std::abs(change_s) == kSummerTimeS;
    return is_usual && pause_s - change_s > -slack_s ? change_s : 0;
  }
  return std::abs(std::abs(pause_s) - kSummerTimeS) <= slack_s &&
                 may_change_clocks(start_s, end_s + slack_s)
             ? std::copysign(kSummerTimeS, pause_s)
             : 0;
}

double clock_changes_s(const Footage& footage, const FrameClock& clock, double time_s) {
  if (footage.parts.size() == 1 || !clock.started_at) return 0;
  const double at_zero_s = clock.started_at->since_1970_s - clock.offset_s;
  const auto begin_s_of = [&](std::size_t place) {
    return clock.time_of(footage.first_frames[place]);
  };
  // A part's name is ahead of its place on the clock by the changes before it.
  const auto changes_s_at = [&](std::size_t place) {
    constexpr double kMostDriftS = 90;
    const std::optional<TimeOfDay>& named = footage.parts[place].starts_at;
    const double ahead_s = named ? named->since_1970_s - at_zero_s - begin_s_of(place) : 0;
    const double whole_s = in_whole_steps(ahead_s, kSummerTimeS / 2, kMostDriftS).value_or(0);
    return std::abs(whole_s) <= kSummerTimeS ? whole_s : 0;
  };
  const std::size_t place = footage.part_at(clock.nearest_frame(time_s));
  const double changes_s = changes_s_at(place);
  if (place + 1 == footage.parts.size()) return changes_s;
  // Clocks are changed on the full hour, which may be well before the next part begins.
  const double next_s = begin_s_of(place + 1) + kWidestSeamS;
  const double full_hour_s = next_s - std::fmod(at_zero_s + changes_s + next_s, 3600);
  return full_hour_s > begin_s_of(place) && time_s >= full_hour_s - 1e-4 ? changes_s_at(place + 1)
                                                                         : changes_s;
}

void mark_overlaps(std::vector<FootagePart>& parts) {
  RunningTime time;
  for (std::size_t i = 0; i < parts.size() && parts[i].clock; ++i) {
    const double overlap_s = -time.pause_before(parts[i]);
    bool is_misplaced = overlap_s > 0 || -overlap_s > kLongestPauseS;
    if (overlap_s > 0 && overlap_s <= kWidestSeamS) {
      FootagePart& before = parts[i - 1];
      const FrameClock& own = before.clock.value();
      const int kept = own.nearest_frame(own.end_s() - overlap_s) + 1;
      is_misplaced = 3 * kept < before.frame_count || kept == 1;
      if (!is_misplaced) before.overlapping_frames = before.frame_count - kept;
    }
    time.begin(parts[i], is_misplaced);
    time.pass(parts[i].clock.value(), parts[i].frame_count);
  }
}

PartLayout lay_out(const std::vector<FootagePart>& parts, std::optional<double> rate_hz) {
  const FootagePart& longest = *std::ranges::max_element(
      parts, {}, [](const FootagePart& part) { return part.clock ? part.frame_count : 0; });
  const FrameClock even{.rate_hz = rate_hz.value_or(longest.clock.value_or(FrameClock()).rate_hz)};
  PartLayout layout{even};
  std::vector<double> times_s;
  RunningTime time;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const FootagePart& part = parts[i];
    const double pause_s = time.pause_before(part);
    const bool is_misplaced = pause_s < 0 || pause_s > kLongestPauseS;
    if (is_misplaced) layout.misplaced.push_back(i);
    time.begin(part, is_misplaced);
    const FrameClock& own = rate_hz || !part.clock ? even : *part.clock;
    for (int frame = 0; frame < part.used_frames(); ++frame)
      times_s.push_back(time.now_s() + own.time_of(frame));
    time.pass(own, part.used_frames());
  }
  layout.clock.frame_count = static_cast<int>(times_s.size());
  layout.clock.started_at =
      parts.front().starts_at ? parts.front().starts_at : parts.front().created_at;
  if (!is_even_at(even.rate_hz, times_s)) layout.clock.uneven_times_s = std::move(times_s);
  return layout;
}

}  // namespace floortrace
