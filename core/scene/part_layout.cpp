#include "core/scene/part_layout.h"

#include <algorithm>
#include <cmath>

namespace floortrace {
namespace {

// Follows the parts in order, and knows when the next would start if there were no pause.
class RunningTime {
 public:
  double now_s() const { return now_s_; }

  // How much later than that `part` says it starts; 0 if its time is too coarse to tell.
  double pause_before(const FootagePart& part) const {
    if (!part.starts_at || !origin_s_) return 0;
    const double pause_s = part.starts_at->since_1970_s - *origin_s_ - now_s_;
    return std::abs(pause_s) < part.starts_at->precision_s - 1e-3 ? 0 : pause_s;
  }

  // Later parts are reckoned from the first that states a time, or from the last misplaced one.
  void begin(const FootagePart& part, bool is_misplaced) {
    if (!is_misplaced) now_s_ += pause_before(part);
    if (part.starts_at && (is_misplaced || !origin_s_))
      origin_s_ = part.starts_at->since_1970_s - now_s_;
  }

  void pass(const FrameClock& own, int frame_count) {
    now_s_ += own.time_of(frame_count - 1) + 1 / own.rate_hz;
  }

 private:
  double now_s_ = 0;
  std::optional<double> origin_s_;
};

}  // namespace

void mark_overlaps(std::vector<FootagePart>& parts) {
  constexpr double kLongestOverlapS = 15;
  RunningTime time;
  for (std::size_t i = 0; i < parts.size() && parts[i].clock; ++i) {
    const double overlap_s = -time.pause_before(parts[i]);
    bool is_misplaced = overlap_s > 0 || -overlap_s > kLongestPauseS;
    if (overlap_s > 0 && overlap_s <= kLongestOverlapS) {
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
