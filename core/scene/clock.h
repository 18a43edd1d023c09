#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "core/scene/time_of_day.h"

// Frames count from 0 everywhere in the code; the formats that count from 1 convert.
namespace floortrace {

// Places one camera's frames on the scene clock.
struct FrameClock {
  double rate_hz = 25;
  int frame_count = 0;
  // The scene time of the first frame.
  double offset_s = 0;
  // Each frame's time after the first, rising. Empty where frames come evenly at `rate_hz`.
  std::vector<double> uneven_times_s;
  // The time of day of the first frame, if a file's name or metadata gives it.
  std::optional<TimeOfDay> started_at;

  double time_of(int frame) const {
    return offset_s + (uneven_times_s.empty() ? frame / rate_hz : uneven_times_s[frame]);
  }
  // The frame nearest to a scene time; none more than half a frame outside the recording, or
  // inside a pause.
  std::optional<int> frame_at(double time_s) const;
  // The frame nearest to a scene time, however far off that frame is.
  int nearest_frame(double time_s) const;
  // Whether nothing was recorded for a while, somewhere between two frames. A few dropped frames
  // are no pause.
  bool pauses_between(int earlier_frame, int later_frame) const;
  bool is_paused_at(double time_s) const {
    return time_s > offset_s && time_s < end_s() && !frame_at(time_s);
  }
  int pause_count() const;
  double end_s() const { return time_of(frame_count - 1); }
  bool operator==(const FrameClock&) const = default;
};

// Whether each of the times, which count from 0, is within a quarter of a frame of where that rate
// would put it.
bool is_even_at(double rate_hz, const std::vector<double>& times_s);

// A part of the scene clock; all of it by default.
struct TimeSpan {
  double from_s = -std::numeric_limits<double>::infinity();
  double to_s = std::numeric_limits<double>::infinity();

  bool is_all() const { return *this == TimeSpan(); }
  bool holds(double time_s) const { return from_s <= time_s && time_s <= to_s; }
  bool operator==(const TimeSpan&) const = default;
};

// Frames of one camera, from `first` up to but not including `end`.
struct FrameSpan {
  int first = 0;
  int end = 0;

  bool holds(int frame) const { return first <= frame && frame < end; }
  bool operator==(const FrameSpan&) const = default;
};

// The even clock that floor paths are given on: the highest camera rate, tick 0 at time 0.
struct SceneClock {
  double rate_hz = 25;

  double time_of(int tick) const { return tick / rate_hz; }
  int tick_at(double time_s) const;
  bool operator==(const SceneClock&) const = default;
};

}  // namespace floortrace
