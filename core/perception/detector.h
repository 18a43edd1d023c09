#pragma once

#include <future>
#include <vector>

#include "core/base/worker_pool.h"
#include "core/perception/engine.h"
#include "core/perception/options.h"
#include "core/scene/detection.h"

namespace floortrace {

// Finds people. A picture that is larger than the model's input at the size asked for is looked at
// in overlapping tiles, and once whole for those who are too tall for a tile.
class Detector {
 public:
  // What each tile looked like when it was last searched, and what was found there.
  struct Memory {
    std::vector<cv::Mat> thumbnails;
    std::vector<std::shared_future<std::vector<Detection>>> found;
  };

  // For pictures of size `picture`, shrunk or enlarged to a long side of `long_side_px`.
  Detector(const ModelSpec& model, PictureSize picture, int long_side_px,
           const DetectOptions& options, const Hardware& hardware);

  // Strongest first, with the frame left at 0. With a memory, tiles that have not changed since are
  // not searched again. The detector must outlive the pool's work.
  std::future<std::vector<Detection>> start(const cv::Mat& picture, WorkerPool& pool,
                                            Memory* memory = nullptr) const;
  std::vector<Detection> detect(const cv::Mat& picture) const;

 private:
  struct Tiling {
    PictureSize scaled;
    PictureSize input;
    std::vector<cv::Rect>
        tiles;  // Of the scaled picture. If there are several, the last is all of it.
  };

  static Tiling tiling_of(const ModelSpec& model, PictureSize picture, int long_side_px);
  std::vector<Detection> search(const cv::Mat& scaled, const cv::Rect& tile) const;

  ModelSpec model_;
  DetectOptions options_;
  PictureSize picture_;
  Tiling tiling_;
  Engine engine_;
};

// No picture of this size is searched at less.
int least_long_side(PictureSize picture, const DetectOptions& options);

// The smallest long side that leaves most of the people in `probed` tall enough to be found. None
// if there are too few to tell.
std::optional<int> choose_long_side(const std::vector<Detection>& probed, PictureSize picture,
                                    const DetectOptions& options);

}  // namespace floortrace
