#pragma once

#include <span>
#include <vector>

#include "core/scene/clock.h"

namespace floortrace {

// The times at which something was being recorded. At all others, nothing is known of who was
// there.
class RecordedTime {
 public:
  RecordedTime() = default;
  // Each span ends just before its `to_s`. They may come in any order, and overlap.
  explicit RecordedTime(const std::vector<TimeSpan>& spans, int least_at_once = 1);
  // A frame lasts until the next is due.
  static RecordedTime of_frames(const FrameClock& clock, FrameSpan frames);
  // When at least so many of the parts were recorded.
  static RecordedTime of_at_least(int count, const std::vector<RecordedTime>& parts);

  // In order, and apart.
  const std::vector<TimeSpan>& spans() const { return spans_; }
  std::span<const TimeSpan> spans_meeting(const TimeSpan& span) const;
  RecordedTime within(const TimeSpan& span) const;
  // The rest of the span.
  std::vector<TimeSpan> gaps_in(const TimeSpan& span) const;
  bool is_near(double time_s, double slack_s) const {
    return !spans_meeting({time_s - slack_s, time_s + slack_s}).empty();
  }
  double total_s() const;

 private:
  std::vector<TimeSpan> spans_;
};

}  // namespace floortrace
