#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/base/worker_pool.h"
#include "core/perception/crop_picker.h"
#include "core/scene/clock.h"

namespace floortrace {

// A stretch of one camera's frames, and what is known of it. A scan fills in what is missing.
struct Stretch {
  int first_frame = 0;
  int end_frame = 0;                                 // One past the last.
  std::optional<std::vector<Detection>> detections;  // By frame.
  std::optional<CameraMotion> motion;                // One a frame; empty if none is wanted.
  int stride = 1;

  // The recording's first frame, the last of every `stride`, and the stretch's last.
  bool is_looked_at(int frame) const {
    return frame == 0 || (frame + 1) % stride == 0 || frame + 1 == end_frame;
  }
};

// What a scan works with. `embed` is called from several threads at once; the rest
// from the caller's. None is called unless something is missing.
struct ScanTools {
  std::function<cv::Mat(int frame)> read;
  std::function<std::future<std::vector<Detection>>(const cv::Mat& picture, WorkerPool& pool)>
      detect;
  // Empty to embed nothing.
  std::function<EmbeddingHandle(const cv::Mat& crop)> embed;
  // An embedding made earlier, or null.
  std::function<EmbeddingHandle(const Detection&)> recall;
  // After each frame; may throw to stop the scan.
  std::function<void(int frame)> on_frame;
  int threads = 1;
};

// Decodes on the calling thread while the others detect, follow the camera's motion and embed the
// crops that `picker` chooses. Each frame is decoded at most once, and few are held at a time.
// Returns the detections that were newly embedded.
std::vector<Detection> scan(Stretch& stretch, const FrameClock& clock, CropPicker& picker,
                            const ScanTools& tools);

}  // namespace floortrace
