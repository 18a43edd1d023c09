#include "core/analysis/recorded_time.h"

#include <algorithm>

namespace floortrace {
namespace {

// Times that were computed in two ways differ by less.
constexpr double kRoundingS = 1e-5;

}  // namespace

RecordedTime::RecordedTime(const std::vector<TimeSpan>& spans, int least_at_once) {
  std::vector<std::pair<double, int>> changes;
  for (const TimeSpan& span : spans) {
    if (span.from_s < span.to_s) changes.insert(changes.end(), {{span.from_s, 1}, {span.to_s, -1}});
  }
  std::ranges::sort(changes);
  int open = 0;
  for (const auto& [time_s, change] : changes) {
    open += change;
    if (change < 0 && open == least_at_once - 1) spans_.back().to_s = time_s;
    const bool begins = change > 0 && open == least_at_once;
    if (begins && (spans_.empty() || time_s > spans_.back().to_s + kRoundingS))
      spans_.push_back({time_s, time_s});
  }
  std::erase_if(spans_, [](const TimeSpan& span) { return span.to_s - span.from_s < kRoundingS; });
}

RecordedTime RecordedTime::of_frames(const FrameClock& clock, FrameSpan frames) {
  std::vector<TimeSpan> spans;
  for (int first = frames.first, end = first + 1; end <= frames.end; ++end) {
    if (end < frames.end && !clock.pauses_between(end - 1, end)) continue;
    spans.push_back({clock.time_of(first), clock.time_of(end - 1) + 1 / clock.rate_hz});
    first = end;
  }
  return RecordedTime(spans);
}

RecordedTime RecordedTime::of_at_least(int count, const std::vector<RecordedTime>& parts) {
  std::vector<TimeSpan> all;
  for (const RecordedTime& part : parts) std::ranges::copy(part.spans_, std::back_inserter(all));
  return RecordedTime(all, count);
}

std::span<const TimeSpan> RecordedTime::spans_meeting(const TimeSpan& span) const {
  const auto first = std::ranges::upper_bound(spans_, span.from_s, {}, &TimeSpan::to_s);
  return {first, std::ranges::lower_bound(first, spans_.end(), span.to_s, {}, &TimeSpan::from_s)};
}

RecordedTime RecordedTime::within(const TimeSpan& span) const {
  std::vector<TimeSpan> parts;
  for (const TimeSpan& each : spans_meeting(span))
    parts.push_back({std::max(each.from_s, span.from_s), std::min(each.to_s, span.to_s)});
  return RecordedTime(parts);
}

std::vector<TimeSpan> RecordedTime::gaps_in(const TimeSpan& span) const {
  std::vector<TimeSpan> gaps{span};
  for (const TimeSpan& each : spans_meeting(span)) {
    gaps.back().to_s = each.from_s;
    gaps.push_back({each.to_s, span.to_s});
  }
  return RecordedTime(gaps).spans_;
}

double RecordedTime::total_s() const {
  double seconds = 0;
  for (const TimeSpan& span : spans_) seconds += span.to_s - span.from_s;
  return seconds;
}

}  // namespace floortrace
