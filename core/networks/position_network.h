#pragma once

#include <array>
#include <functional>
#include <vector>

#include "core/networks/device.h"

namespace floortrace {

// A trained Position Projection Network (Ma et al., 2021): 2 to 128 to 128 to 2. Batch
// normalisation is folded into the layers, so using it needs no LibTorch and no particular device.
struct PositionNetwork {
  using Vector = std::array<double, 2>;
  static constexpr int kWidth = 128;

  // Layer by layer: the weights by rows, then the biases.
  std::vector<float> parameters;
  // The last layer's output is scaled and shifted in doubles: map coordinates run to millions.
  Vector output_origin{};
  double output_scale = 1;

  // `input` is a pixel divided by the picture's width and height.
  Vector operator()(Vector input) const;
};

struct PositionSample {
  PositionNetwork::Vector input;
  PositionNetwork::Vector output;
};

struct PositionTrainingOptions {
  int steps = 1200;
  int batch = 256;
  double peak_rate = 0.01;
  unsigned seed = 1;
  Device device = Device::cpu;
};

// Called after each step with its loss, in the outputs' unit. It may throw to stop the training.
using StepCallback = std::function<void(int step, double loss)>;

// Uses one core and no shared random state, so several may train at once and each stays repeatable.
PositionNetwork train_position_network(const std::vector<PositionSample>& samples,
                                       PositionTrainingOptions options,
                                       const StepCallback& on_step = {});

}  // namespace floortrace
