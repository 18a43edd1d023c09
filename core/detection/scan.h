#pragma once

#include <functional>
#include <vector>

#include "core/detection/search_plan.h"
#include "core/detection/upright_views.h"
#include "core/scene/scene.h"
#include "core/video/frame.h"

namespace floortrace {

// A stretch of one camera's frames, which is scanned without regard to the rest.
struct FrameStretch {
  int first_frame = 0;
  int end_frame = 0;  // One past the last.
  int stride = 1;

  // True for every `stride`th frame from the recording's first, and for the stretch's last.
  // Encoders count from the first frame too, so these frames tend to be the cheapest to decode.
  bool is_looked_at(int frame) const { return frame % stride == 0 || frame + 1 == end_frame; }
  std::vector<int> frames_looked_at() const;
};

struct ScanTools {
  // Called from one thread at a time.
  std::function<Frame(int frame)> decode;
  // After each frame, with the people found in it. It may throw to stop the scan.
  std::function<void(int frame, Frame& content, const std::vector<Detection>& found)> on_frame;
  int threads = 1;
  // For a fisheye. The plan is then of the unrolled picture; the findings are as filmed.
  std::optional<UprightViews> upright_views;
};

// Searches a stretch for people. The first frame is swept whole, and so is one now and then while
// anything of a person's size moves; in the others, only what moves is searched. Where to look
// follows from the plan and the pictures alone.
Findings search_stretch(const FrameStretch& stretch, const Camera& camera, const SearchPlan& plan,
                        const Detector& detector, const DetectOptions& options,
                        const ScanTools& tools);

// The motion of the background into each frame of the stretch.
CameraMotion follow_stretch(const FrameStretch& stretch, const ScanTools& tools);

}  // namespace floortrace
