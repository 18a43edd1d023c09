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

double FrameClock::time_of(int frame) const {
  return offset_s + (uneven_times_s.empty() ? frame / rate_hz : uneven_times_s[frame]);
}

std::optional<int> FrameClock::frame_at(double time_s) const {
  const double since_first = time_s - offset_s;
  if (uneven_times_s.empty()) {
    const double frame = nearest_whole(since_first * rate_hz);
    if (frame < 0 || frame >= frame_count) return std::nullopt;
    return static_cast<int>(frame);
  }
  const double half_frame = 0.5 / rate_hz;
  if (since_first < -half_frame || since_first > uneven_times_s.back() + half_frame) {
    return std::nullopt;
  }
  auto next = std::lower_bound(uneven_times_s.begin(), uneven_times_s.end() - 1, since_first);
  if (next != uneven_times_s.begin() && since_first - *(next - 1) < *next - since_first) --next;
  return static_cast<int>(next - uneven_times_s.begin());
}

int SceneClock::tick_at(double time_s) const {
  return static_cast<int>(nearest_whole(time_s * rate_hz));
}

}  // namespace floortrace
