#pragma once

#include <memory>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/perception/hardware.h"
#include "core/perception/manifest.h"

namespace floortrace {

struct Tensor {
  std::vector<std::size_t> shape;
  std::vector<float> values;
};

// A model compiled by OpenVINO for one input size. Several threads may run it at once, each on one
// core, so results do not depend on how many there are. Throws FileError.
class Engine {
 public:
  Engine(const ModelSpec& model, PictureSize input, const Hardware& hardware);
  ~Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  // `picture` is BGR, of the input size. Returns every output, in the model's order.
  std::vector<Tensor> run(const cv::Mat& picture) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// A side that the model leaves free is -1.
using Shape = std::vector<std::int64_t>;
struct Signature {
  std::vector<Shape> inputs;
  std::vector<Shape> outputs;
};

// Throws FileError for what is no model.
Signature signature_of(const std::filesystem::path& file);

}  // namespace floortrace
