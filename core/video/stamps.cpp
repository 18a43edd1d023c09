#include "core/video/stamps.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/statistics.h"
#include "core/scene/part_layout.h"

namespace floortrace {
namespace {

// So many stamps in a row may be wrong before the clock counts as set anew.
constexpr int kLongestBadRun = 8;
// FFmpeg's own tools draw the line between a gap and a jump here too.
constexpr double kLeastJumpS = 10;

// Frames that share a stamp count with the step that they lie in.
std::optional<double> usual_step_s(const std::vector<double>& stamps_s) {
  std::vector<double> steps_s;
  int last = -1;
  for (int i = 0; i < std::ssize(stamps_s); ++i) {
    if (std::isnan(stamps_s[i]) || (last >= 0 && stamps_s[i] == stamps_s[last])) continue;
    if (last >= 0 && stamps_s[i] > stamps_s[last])
      steps_s.push_back((stamps_s[i] - stamps_s[last]) / (i - last));
    last = i;
  }
  return steps_s.empty() ? std::nullopt : std::optional(median(std::move(steps_s)));
}

class StampMender {
 public:
  StampMender(std::vector<double> stamps_s, double step_s, bool may_jump)
      : stamps_s_(std::move(stamps_s)), step_s_(step_s), may_jump_(may_jump) {
    mended_.times_s.resize(stamps_s_.size());
  }

  MendedTimes mend() {
    for (int frame = 0; frame < count(); ++frame) {
      if (std::isnan(stamps_s_[frame])) continue;
      if (trusted_ >= 0 && is_out_of_line(frame)) {
        mended_.misstamped.push_back(frame);
      } else if (trusted_ < 0 || !is_crowded(frame)) {
        trust(frame);
      }
    }
    fill_up_to(count() - 1, step_s_);
    return std::move(mended_);
  }

 private:
  int count() const { return static_cast<int>(stamps_s_.size()); }

  // Whether the stamps after it go on from the last trusted one, as if this one were not there.
  bool is_out_of_line(int frame) const {
    const double own = stamps_s_[frame];
    const double before = stamps_s_[trusted_];
    if (own == before) return true;
    if (frame + 1 == count()) return own < before;
    const auto next = stamps_s_.begin() + frame + 1;
    return std::any_of(
        next, next + std::min(kLongestBadRun, count() - frame - 1),
        [&](double later) { return later > before && (own < before || later < own); });
  }

  // Muxers move a repeated stamp on by one tick, and frames that come over a network bunch up.
  bool is_crowded(int frame) const {
    const double gap_s = stamps_s_[frame] - stamps_s_[trusted_];
    return gap_s > 0 && gap_s < 0.1 * step_s_;
  }

  void trust(int frame) {
    const int steps = frame - std::max(trusted_, 0);
    double gap_s = trusted_ < 0 ? steps * step_s_ : stamps_s_[frame] - stamps_s_[trusted_];
    const bool is_pause = gap_s > 3 * steps * step_s_;
    const bool is_leap = is_pause && gap_s > kLeastJumpS;
    // One frame by itself, long before or after all the others, has a wrong stamp.
    const bool is_lone_end = count() > kLongestBadRun && (frame == 1 || frame + 1 == count());
    if (is_lone_end && (is_leap || gap_s < 0)) {
      mended_.misstamped.push_back(frame);
      gap_s = steps * step_s_;
    } else if (gap_s < 0 || (is_leap && (may_jump_ || gap_s > kLongestPauseS))) {
      mended_.jumps.push_back(frame);
      gap_s = steps * step_s_;
    }
    fill_up_to(frame - 1, is_pause ? step_s_ : gap_s / std::max(steps, 1));
    mended_.times_s[frame] = mended_.times_s[frame - steps] + gap_s;
    trusted_ = frame;
  }

  void fill_up_to(int last, double step_s) {
    for (int frame = std::max(trusted_, 0) + 1; frame <= last; ++frame)
      mended_.times_s[frame] = mended_.times_s[frame - 1] + step_s;
  }

  std::vector<double> stamps_s_;
  double step_s_;
  bool may_jump_;
  int trusted_ = -1;  // The last frame whose stamp was believed.
  MendedTimes mended_;
};

}  // namespace

std::optional<MendedTimes> mend_times(std::vector<double> stamps_s, bool may_jump) {
  const std::optional<double> step_s = usual_step_s(stamps_s);
  if (!step_s) return std::nullopt;
  return StampMender(std::move(stamps_s), *step_s, may_jump).mend();
}

FrameClock clock_from(std::vector<double> times_s, double nominal_hz) {
  FrameClock clock{.rate_hz = nominal_hz, .frame_count = static_cast<int>(times_s.size())};
  if (is_even_at(nominal_hz, times_s)) return clock;
  clock.rate_hz = (clock.frame_count - 1) / times_s.back();
  if (is_even_at(clock.rate_hz, times_s)) return clock;

  std::vector<double> steps_s;
  std::transform(times_s.begin() + 1, times_s.end(), times_s.begin(), std::back_inserter(steps_s),
                 std::minus());
  const double usual_s = median(steps_s);
  // A recording that drops frames, or pauses, still runs at its own rate in between.
  std::erase_if(steps_s, [usual_s](double step_s) { return step_s > std::max(1.0, 4 * usual_s); });
  clock.rate_hz =
      std::abs(usual_s * nominal_hz - 1) < 0.05
          ? nominal_hz
          : static_cast<double>(steps_s.size()) / std::reduce(steps_s.begin(), steps_s.end());
  clock.uneven_times_s = std::move(times_s);
  return clock;
}

}  // namespace floortrace
