#include "core/video/repeats.h"

#include <algorithm>

#include <opencv2/imgproc.hpp>

#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

// How many pixels of a small copy change from one frame to the next.
struct PixelChange {
  int faintly = 0;  // By more than compression changes a repeated frame.
  int clearly = 0;  // By more than noise does.
};

bool shows_motion(PixelChange change) {
  constexpr int kLeastMovingPixels = 25;
  return change.clearly >= kLeastMovingPixels;
}

// Up to `end`, or until so many frames in a row are new that repeats cannot be common.
std::vector<PixelChange> changes_in(FrameReader& reader, int first, int end,
                                    const Monitor& monitor) {
  constexpr int kFaintGreyLevels = 4;
  constexpr int kClearGreyLevels = 20;
  constexpr int kEnoughNewFrames = 9;
  constexpr PictureSize kSmall{192, 144};
  std::vector<PixelChange> changes;
  cv::Mat before;
  for (int frame = first; frame < end; ++frame) {
    monitor.throw_if_stopped();
    const cv::Mat grey = reader.decode(frame).thumbnail(kSmall);
    if (reader.take_damage()) return {};
    if (!before.empty()) {
      cv::absdiff(grey, before, before);
      changes.push_back({cv::countNonZero(before > kFaintGreyLevels),
                         cv::countNonZero(before > kClearGreyLevels)});
    }
    before = grey;
    if (std::ssize(changes) == kEnoughNewFrames && std::ranges::all_of(changes, shows_motion))
      break;
  }
  return changes;
}

}  // namespace

double repeated_share(const std::shared_ptr<const Footage>& footage, double rate_hz,
                      const Monitor& monitor) {
  constexpr int kRuns = 3;
  constexpr int kRunFrames = 40;
  constexpr int kEnoughFrames = 15;
  // Less than a second, which is how often a burnt-in clock changes an empty view.
  const int longest_hold = static_cast<int>(0.7 * rate_hz);
  const std::unique_ptr<FrameReader> reader = FrameReader::open(footage, footage->size);
  int judged = 0;
  int repeated = 0;
  int end = 0;
  for (int run = 0; run < kRuns; ++run) {
    const int key = footage->keyframe_before(footage->frame_count / kRuns * run);
    // It would only go on from a run that has shown no repeats.
    if (key < end && judged > 0 && repeated == 0) continue;
    const int first = std::max(end, key);
    const std::vector<PixelChange> changes =
        changes_in(*reader, first, std::min(first + kRunFrames, footage->frame_count), monitor);
    end = first + static_cast<int>(changes.size()) + 1;
    // From each step in which something moves to the next such step.

    for (auto from = std::ranges::find_if(changes, shows_motion); from != changes.end();) {
      const auto to = std::find_if(from + 1, changes.end(), shows_motion);
      if (to != changes.end() && to - from <= longest_hold) {
        judged += static_cast<int>(to - from);
        repeated += static_cast<int>(std::count_if(from + 1, to, [&](PixelChange change) {
          return 10 * change.clearly < std::min(from->clearly, to->clearly) &&
                 4 * change.faintly < std::min(from->faintly, to->faintly);
        }));
      }
      from = to;
    }
  }
  return judged < kEnoughFrames ? 0 : static_cast<double>(repeated) / judged;
}

}  // namespace floortrace
