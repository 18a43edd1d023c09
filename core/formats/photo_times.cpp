#include "core/formats/photo_times.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/formats/path_time.h"
#include "core/video/stamps.h"

namespace floortrace {
namespace {

// The photographs whose names have one time.
struct Burst {
  double time_s = 0;  // After the first.
  int count = 0;
};

// How many are taken in a whole second. Those at the ends of a recording have fewer.
double usual_count_of(const std::vector<Burst>& bursts) {
  std::vector<double> counts(bursts.size());
  std::ranges::transform(bursts, counts.begin(), &Burst::count);
  return quantile(std::move(counts), 0.75);
}

std::vector<double> evenly_within_seconds(const std::vector<Burst>& bursts) {
  const double usual = usual_count_of(bursts);
  std::vector<double> times_s;
  for (std::size_t i = 0; i < bursts.size(); ++i) {
    const auto [second_s, count] = bursts[i];
    const bool goes_on = i + 1 < bursts.size() && bursts[i + 1].time_s == second_s + 1;
    const bool went_before = i > 0 && bursts[i - 1].time_s == second_s - 1;
    const double step_s = 1 / (goes_on && went_before ? count : std::max<double>(count, usual));
    // A recording that begins within a second fills the end of it.
    const double first_s = goes_on ? second_s + 1 - count * step_s : second_s;
    for (int shot = 0; shot < count; ++shot) times_s.push_back(first_s + shot * step_s);
  }
  return times_s;
}

// None if the numbers after the seconds only count, and so would bunch the photographs up.
std::optional<std::vector<double>> by_fractions(const std::vector<PathTime>& names,
                                                double usual_count) {
  std::size_t digits = 0;
  for (const PathTime& name : names) digits = std::max(digits, name.next_digits.size());
  std::vector<double> times_s;
  std::vector<double> steps_s;
  for (const PathTime& name : names) {
    const std::optional<double> fraction = parse_number(name.next_digits);
    if (!fraction) return std::nullopt;
    const double time_s =
        name.time.since_1970_s - names.front().time.since_1970_s + *fraction / std::pow(10, digits);
    if (!times_s.empty()) steps_s.push_back(time_s - times_s.back());
    times_s.push_back(time_s);
  }
  const double least_usual_step_s = std::max(0.4 / usual_count, 1.5 / std::pow(10, digits));
  if (std::ranges::min(steps_s) <= 0 || median(steps_s) < least_usual_step_s) return std::nullopt;
  return times_s;
}

}  // namespace

std::optional<FrameClock> clock_of_photos(const std::vector<std::filesystem::path>& photos) {
  // With more, the time is that of a recording's start, and a frame's number follows it.
  constexpr int kMostInOneSecond = 60;
  if (photos.size() < 2 || !times_in_paths({photos.front()}).front()) return std::nullopt;
  std::vector<PathTime> names;
  std::vector<Burst> bursts;
  for (std::optional<PathTime>& name : times_in_paths(photos)) {
    if (!name) return std::nullopt;
    names.push_back(std::move(*name));
    const double time_s = names.back().time.since_1970_s - names.front().time.since_1970_s;
    if (!bursts.empty() && time_s < bursts.back().time_s) return std::nullopt;
    if (bursts.empty() || time_s > bursts.back().time_s) bursts.push_back({time_s});
    ++bursts.back().count;
  }
  const double usual_count = usual_count_of(bursts);
  // Frames 000001, 000002 and so on in a day's folder only look like the seconds after midnight.
  if (photos.front().stem().string().starts_with("0000")) return std::nullopt;
  if (bursts.size() == 1 || (usual_count > 1 && names.front().time.precision_s > 1))
    return std::nullopt;
  std::optional<std::vector<double>> times_s = by_fractions(names, usual_count);
  if (!times_s && usual_count > kMostInOneSecond) return std::nullopt;
  if (!times_s) times_s = evenly_within_seconds(bursts);
  const double first_s = times_s->front();
  for (double& time_s : *times_s) time_s -= first_s;
  FrameClock clock = clock_from(std::move(*times_s), 0);
  clock.started_at = names.front().time.after(first_s);
  return clock;
}

}  // namespace floortrace
