#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/perception/crop_picker.h"
#include "core/perception/people_search.h"
#include "core/scene/clock.h"

namespace floortrace {

// A stretch of one camera's frames, and what is known of it. A scan fills in what is missing.
struct FrameStretch {
  int first_frame = 0;
  int end_frame = 0;                                 // One past the last.
  std::optional<std::vector<Detection>> detections;  // By frame.
  std::optional<CameraMotion> motion;                // One a frame; empty if none is wanted.
  int stride = 1;
  std::vector<Stir> stirs;  // Found with the detections.

  // True for every `stride`th frame from the recording's first, and for the stretch's last.
  // Encoders count from the first frame too, so these frames tend to be the cheapest to decode.
  bool is_looked_at(int frame) const { return frame % stride == 0 || frame + 1 == end_frame; }
};

// What a scan works with. `embed` is called from several threads at once, `decode` from one thread
// at a time, and the rest from the caller's thread. None is called if the stretch is already
// complete.
struct ScanTools {
  std::function<Frame(int frame)> decode;
  std::function<std::unique_ptr<PeopleSearch>(WorkerPool& pool)> make_search;
  // Leave it empty to embed nothing. It gets up to `crops_at_once` crops in a call.
  std::function<std::vector<EmbeddingHandle>(const std::vector<cv::Mat>& crops)> embed;
  std::size_t crops_at_once = 1;
  // An embedding made earlier, or null.
  std::function<EmbeddingHandle(const Detection&)> recall;
  // After each shot, whose content may be empty. It may throw to stop the scan.
  std::function<void(Shot& shot)> on_shot;
  int threads = 1;
};

// Decodes on one thread while others detect, follow the camera's motion and embed the
// crops that `picker` chooses. Each frame is decoded at most once, and few are held at a time.
// Returns the detections that were newly embedded.
std::vector<Detection> scan(FrameStretch& stretch, const FrameClock& clock, CropPicker& picker,
                            const ScanTools& tools);

}  // namespace floortrace
