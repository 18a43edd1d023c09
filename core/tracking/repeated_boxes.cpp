#include "core/tracking/repeated_boxes.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// Compression alone moves a box by less than this, in heights, as are all shifts here.
constexpr double kStillHeights = 0.015;

double shift_between(const Box& a, const Box& b) {
  return std::max(distance(a.centre(), b.centre()), std::abs(a.height - b.height) / 2) / a.height;
}

const Detection& nearest_box(const Box& box, std::span<const Detection> boxes) {
  return *std::ranges::min_element(
      boxes, {}, [&box](const Detection& each) { return shift_between(box, each.box); });
}

// The frames with boxes, and how far the boxes of each are at most from those of the one before.
std::vector<std::pair<int, double>> shifts_by_frame(const std::vector<Detection>& detections) {
  std::vector<std::pair<int, double>> shifts;
  std::span<const Detection> before;
  for (auto first = detections.begin(); first != detections.end(); first += std::ssize(before)) {
    const std::span<const Detection> now = within(detections, first->frame, first->frame);
    // Weak boxes come and go even in a repeated picture.
    const double least_score = 0.7 * std::ranges::max(now, {}, &Detection::score).score;
    double most = before.empty() ? INFINITY : 0;
    // In a crowd, a few of the people tell as much as all.
    constexpr std::size_t kEnoughBoxes = 16;
    for (std::size_t i = 0; i < now.size(); i += now.size() / kEnoughBoxes + 1) {
      const Detection& each = now[i];
      if (each.score >= least_score && !before.empty())
        most = std::max(most, shift_between(each.box, nearest_box(each.box, before).box));
    }
    shifts.emplace_back(first->frame, most);
    before = now;
  }
  return shifts;
}

// For how many frames a picture is held at most; 0 unless most pictures are.
int hold_of(const std::vector<std::pair<int, double>>& shifts, const Camera& camera, int stride) {
  constexpr std::size_t kEnoughLeaps = 12;
  // Rounded boxes of slow people creep, and a poster's box twitches at each keyframe. Neither makes
  // up for the wait as a walker's does.
  constexpr double kLeastLeapHeights = 2 * kStillHeights;
  constexpr double kLeastHeightsPerS = 0.3;
  std::vector<double> holds;
  std::size_t steps = 0;  // From one frame to the next that was searched.
  std::optional<std::size_t> last;
  for (std::size_t i = 0; i < shifts.size(); ++i) {
    const auto [frame, shift] = shifts[i];
    if (shift < kStillHeights) continue;
    const std::optional<std::size_t> before = std::exchange(last, i);
    if (!before) continue;
    const int hold = frame - shifts[*before].first;
    if (hold <= stride) {
      ++steps;
    } else if (shift >
                   std::max(kLeastLeapHeights, kLeastHeightsPerS * hold / camera.clock.rate_hz) &&
               i > *before + 1) {
      holds.push_back(hold);
    }
  }
  if (holds.size() < std::max(kEnoughLeaps, steps)) return 0;
  const double usual = median(holds);
  std::erase_if(holds, [&](double hold) { return hold > usual + stride; });
  return static_cast<int>(quantile(std::move(holds), 0.9));
}

}  // namespace

void drop_repeated_boxes(const Camera& camera, Observations& seen) {
  if (camera.tracks) return;
  const std::vector<std::pair<int, double>> shifts = shifts_by_frame(seen.detections);
  const int hold = hold_of(shifts, camera, seen.stride);
  if (hold == 0) return;
  std::set<int> repeats;
  int kept = shifts.front().first;
  for (const auto& [frame, shift] : shifts) {
    // Where everybody stands, a new picture looks like a repeat.
    if (shift >= kStillHeights || frame - kept >= hold) {
      kept = frame;
      continue;
    }
    repeats.insert(frame);
    const std::span<const Detection> firsts = within(seen.detections, kept, kept);
    for (const Detection& repeat : within(seen.detections, frame, frame)) {
      Detection& first = seen.detections[&nearest_box(repeat.box, firsts) - seen.detections.data()];
      if (!first.embedding && shift_between(repeat.box, first.box) < kStillHeights)
        first.embedding = repeat.embedding;
    }
  }
  const auto is_repeat = [&repeats](const auto& each) { return repeats.contains(each.frame); };
  std::erase_if(seen.detections, is_repeat);
  std::erase_if(seen.searches, is_repeat);
  seen.stride = hold;
}

}  // namespace floortrace
