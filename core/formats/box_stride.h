#pragma once

#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/evaluation/matching.h"
#include "core/scene/scene.h"

// A tool that takes only every nth frame of a video may still number its own frames 1, 2, 3.
namespace floortrace {

// Which of the video's frames a tool has taken. Frames count from 1 here, as those of boxes do.
struct Sampling {
  int stride = 1;
  // Some tools skip frames before they take one, and others after.
  bool skips_first = false;

  int video_frame(int own_frame) const {
    return (own_frame - 1) * stride + (skips_first ? stride : 1);
  }
};

// The sampling that puts the boxes on their people in the footage. Where the footage does not tell,
// it is the one that makes them end with the video if `is_from_ultralytics`, and else every frame.
// With a `stride`, only where it begins is left to find.
Sampling sampling_of(const std::vector<NumberedBox>& boxes, const Camera& camera,
                     std::optional<int> stride, bool is_from_ultralytics, const Monitor& monitor);

}  // namespace floortrace
