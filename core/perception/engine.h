#pragma once

#include <memory>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/perception/manifest.h"

namespace floortrace {

struct Tensor {
  std::vector<std::size_t> shape;
  std::vector<float> values;
};

// A model compiled by OpenVINO for one input size. Up to `threads` threads may run it at once, each
// on one core, so results do not depend on how many there are. Throws FileError.
class Engine {
 public:
  Engine(const ModelSpec& model, PictureSize input, int threads);
  ~Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  // `picture` is BGR, of the input size.
  Tensor run(const cv::Mat& picture) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace floortrace
