#pragma once

#include <future>
#include <vector>

#include "core/base/worker_pool.h"
#include "core/detection/engine.h"
#include "core/detection/options.h"
#include "core/scene/detection.h"

namespace floortrace {

// A part of a picture, and the factor that it is scaled by for the detector.
struct Window {
  Box area;
  double scale = 1;
  // In the picture's pixels. Shorter detections in this window are dropped.
  double least_height_px = 0;

  // What searching it costs, in pixels of the detector's input.
  double cost() const { return area.area() * scale * scale; }
  bool operator==(const Window&) const = default;
};

// Finds people in windows. Small windows are packed into one input, even from different pictures. A
// window that is too large for one input is searched in overlapping tiles, and once more at a
// smaller scale for people too tall for a tile.
class Detector {
 public:
  struct Request {
    cv::Mat picture;
    std::vector<Window> windows;
  };

  Detector(const ModelSpec& model, const DetectOptions& options, const Hardware& hardware);

  // The boxes of each request: in the picture's pixels, with the frame left at 0, and before
  // non-maximum suppression. Those that a window's edge cuts are left out, unless it is the
  // picture's edge too. The detector must outlive the pool's work.
  std::future<std::vector<std::vector<Detection>>> start(const std::vector<Request>& requests,
                                                         WorkerPool& pool) const;
  // One picture's boxes, with as far as can be told one on each person. Strongest first.
  std::vector<Detection> sifted(const std::vector<Detection>& found) const;
  // Searches all of one picture, and waits. Strongest first.
  std::vector<Detection> detect(const cv::Mat& picture, int long_side_px) const;

 private:
  ModelSpec model_;
  DetectOptions options_;
  std::size_t batch_size_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace floortrace
