#pragma once

#include <optional>
#include <vector>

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

  double time_of(int frame) const;
  // The frame nearest to a scene time; none more than half a frame outside the recording.
  std::optional<int> frame_at(double time_s) const;
  // The same, but the first or last frame for a time outside it.
  int nearest_frame(double time_s) const {
    return frame_at(time_s).value_or(time_s < offset_s ? 0 : frame_count - 1);
  }
  double end_s() const { return time_of(frame_count - 1); }
  bool operator==(const FrameClock&) const = default;
};

// The even clock that floor paths are given on: the highest camera rate, tick 0 at time 0.
struct SceneClock {
  double rate_hz = 25;

  double time_of(int tick) const { return tick / rate_hz; }
  int tick_at(double time_s) const;
  bool operator==(const SceneClock&) const = default;
};

}  // namespace floortrace
