#include "core/scene/clock.h"

#include <algorithm>
#include <cmath>

namespace floortrace {
namespace {

// Halves always go up, with room for rounding error: a camera offset by half a frame must not put
// two of its frames on one tick.
double nearest_whole(double value) {
  return std::floor(value + 0.5 + 1e-6);
}

}  // namespace

int FrameClock::nearest_frame(double time_s) const {
  const double since_first = time_s - offset_s;
  if (uneven_times_s.empty())
    return static_cast<int>(
        std::max(0.0, std::min(nearest_whole(since_first * rate_hz), frame_count - 1.0)));
  auto next = std::lower_bound(uneven_times_s.begin(), uneven_times_s.end() - 1, since_first);
  if (next != uneven_times_s.begin() && since_first - *(next - 1) < *next - since_first) --next;
  return static_cast<int>(next - uneven_times_s.begin());
}

std::optional<int> FrameClock::frame_at(double time_s) const {
  const int frame = nearest_frame(time_s);
  if (uneven_times_s.empty())
    return nearest_whole((time_s - offset_s) * rate_hz) == frame && frame < frame_count
               ? std::optional(frame)
               : std::nullopt;
  const double after_s = time_s - time_of(frame);
  if (std::abs(after_s) <= 0.5 / rate_hz) return frame;
  const int earlier = after_s > 0 ? frame : frame - 1;
  if (earlier < 0 || earlier + 1 == frame_count || pauses_between(earlier, earlier + 1))
    return std::nullopt;
  return frame;
}

bool FrameClock::pauses_between(int earlier_frame, int later_frame) const {
  if (uneven_times_s.empty()) return false;
  const double longest_step_s = std::max(1.5, 4 / rate_hz);
  for (int frame = earlier_frame; frame < later_frame; ++frame) {
    if (uneven_times_s[frame + 1] - uneven_times_s[frame] > longest_step_s) return true;
  }
  return false;
}

int FrameClock::pause_count() const {
  int count = 0;
  for (int frame = 1; frame < std::ssize(uneven_times_s); ++frame)
    count += pauses_between(frame - 1, frame) ? 1 : 0;
  return count;
}

bool is_even_at(double rate_hz, const std::vector<double>& times_s) {
  for (int i = 0; i < std::ssize(times_s); ++i) {
    if (std::abs(times_s[i] * rate_hz - i) > 0.25) return false;
  }
  return true;
}

int SceneClock::tick_at(double time_s) const {
  return static_cast<int>(nearest_whole(time_s * rate_hz));
}

}  // namespace floortrace
