#include "core/networks/torch/torch_network.h"

namespace floortrace {
namespace {

// The motion model of Ma et al. (2018, 2021). From a box's steps so far it gives where the box
// truly is and how fast it moves, so that one output predicts any time ahead.
class MotionLstm : public TorchNetwork {
 public:
  explicit MotionLstm(const NetworkSetup& setup) : TorchNetwork(setup) {
    // Rows by gate: input, forget, cell, output.
    const Tensor bias = torch::zeros({4 * kMotionState});
    bias.slice(0, kMotionState, 2 * kMotionState).fill_(1.5);
    weights_ = {keep(noise({4 * kMotionState, kMotionInputs}, 0.4)),
                keep(noise({4 * kMotionState, kMotionState}, 0.1)), keep(bias),
                keep(torch::zeros_like(bias))};
    flatten_for_cudnn(weights_);
    output_ = linear(kMotionState, 8);
  }

 protected:
  Tensors forward(const Tensors& inputs) const override {
    const Tensors state = inputs[1].chunk(2);
    const auto [outputs, hidden, cell] = torch::lstm(inputs[0], state, weights_, true, 1, 0,
                                                     at::GradMode::is_enabled(), false, true);
    const Tensors parts = output_(outputs).chunk(2, -1);
    return {torch::cat({0.05 * parts[0], 0.5 * parts[1]}, -1), torch::cat({hidden, cell})};
  }

  Tensor loss(const Tensors& batch) const override {
    const Tensors parts = forward(batch)[0].chunk(2, -1);
    const Tensor ahead_s = batch[2].unsqueeze(-1);
    // The squared distance, in units of what is usual so far ahead.
    return squared_distance((parts[0] + parts[1] * ahead_s) / (0.1 + 0.3 * ahead_s),
                            batch[3] / (0.1 + 0.3 * ahead_s))
        .mean();
  }

 private:
  Tensors weights_;
  Linear output_;
};

}  // namespace

std::unique_ptr<TorchNetwork> make_motion_lstm(const NetworkSetup& setup) {
  return std::make_unique<MotionLstm>(setup);
}

}  // namespace floortrace
