#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <vector>

#include "core/networks/device.h"

namespace floortrace {

// One output of a pretrained model, for one picture.
struct ModelOutput {
  std::vector<std::size_t> shape;
  std::vector<float> values;
};
using ModelOutputs = std::vector<ModelOutput>;

// A model's input normalisation: (value - mean) / deviation, for values from 0 to 255 in the
// model's own order of channels.
struct Feeding {
  bool wants_rgb = true;
  std::array<float, 3> mean{0, 0, 0};
  std::array<float, 3> deviation{1, 1, 1};
};

// A pretrained model as TorchScript, run by LibTorch. Safe to call from several threads.
class ScriptedModel {
 public:
  virtual ~ScriptedModel() = default;

  // `bgr` holds pictures of one size, one after the other. Returns the outputs of each. Throws
  // std::exception.
  virtual std::vector<ModelOutputs> run(std::span<std::uint8_t> bgr, int width,
                                        int height) const = 0;
};

// The device is the CPU or CUDA. Throws FileError.
std::unique_ptr<ScriptedModel> load_scripted_model(const std::filesystem::path& file,
                                                   const Feeding& feeding, Device device);

}  // namespace floortrace
