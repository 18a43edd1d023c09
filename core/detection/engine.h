#pragma once

#include <memory>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/detection/hardware.h"
#include "core/detection/model_spec.h"

namespace floortrace {

// Runs a pretrained model. Several threads may use it at once, each on one core, so results do not
// depend on how many there are. Throws FileError.
class Engine {
 public:
  // Through LibTorch if the hardware asks for it and the model has a script, else through OpenVINO.
  static std::unique_ptr<Engine> load(const ModelSpec& model, const Hardware& hardware);
  virtual ~Engine() = default;

  // The pictures are BGR, and all of one size that the model takes. Returns the outputs for each.
  virtual std::vector<ModelOutputs> run(const std::vector<cv::Mat>& pictures) const = 0;
};

}  // namespace floortrace
