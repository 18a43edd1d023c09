#include <cmath>
#include <numbers>

#include <ATen/CPUGeneratorImpl.h>
#include <ATen/Parallel.h>
#include <torch/optim/adam.h>
#include <torch/types.h>
#include <torch/utils.h>

#include "core/networks/torch/torch_backend.h"

namespace floortrace {
namespace {

using torch::Tensor;

constexpr double kNormEpsilon = 1e-5;

// Fully connected, then batch normalisation and ReLU.
class HiddenLayer {
 public:
  HiddenLayer(int inputs, at::Generator& random, torch::Device device) {
    constexpr int kOutputs = PositionNetwork::kWidth;
    weights_ =
        (torch::randn({kOutputs, inputs}, random) / std::sqrt(inputs)).to(device).requires_grad_();
    gain_ = torch::ones({kOutputs}, device).requires_grad_();
    // Normalised, every unit would bend at the middle of the data; this spreads the bends over it.
    bias_ = (torch::rand({kOutputs}, random) * 3 - 1.5).to(device).requires_grad_();
  }

  std::vector<Tensor> parameters() const { return {weights_, gain_, bias_}; }

  Tensor operator()(const Tensor& input) const {
    if (mean_.defined()) return torch::linear(input, folded_weights(), folded_bias()).relu();
    return torch::batch_norm(torch::linear(input, weights_), gain_, bias_, {}, {}, true, 0,
                             kNormEpsilon, false)
        .relu();
  }

  // From here on, normalises by the statistics of `inputs` and not of each batch, whose noise
  // would set a floor under the error.
  void freeze_statistics(const Tensor& inputs) {
    const torch::NoGradGuard no_gradients;
    const Tensor values = torch::linear(inputs, weights_);
    mean_ = values.mean(0);
    precision_ = ((values - mean_).square().mean(0) + kNormEpsilon).rsqrt();
  }

  Tensor folded_weights() const { return weights_ * (gain_ * precision_).unsqueeze(1); }
  Tensor folded_bias() const { return bias_ - mean_ * gain_ * precision_; }

 private:
  Tensor weights_;
  Tensor gain_;
  Tensor bias_;
  Tensor mean_;
  Tensor precision_;
};

// One cycle: up quickly, then down along a cosine.
double rate_share(double progress) {
  constexpr double kRise = 0.1;
  if (progress < kRise) return 0.1 + 0.9 * progress / kRise;
  return 0.5 + 0.5 * std::cos(std::numbers::pi * (progress - kRise) / (1 - kRise));
}

Tensor table_of(const std::vector<PositionSample>& samples,
                PositionNetwork::Vector PositionSample::*column) {
  std::vector<double> values;
  for (const PositionSample& sample : samples) {
    values.insert(values.end(), (sample.*column).begin(), (sample.*column).end());
  }
  return torch::tensor(values, torch::kDouble).view({-1, 2});
}

// The last layer is linear, so what the steps left undone in it can be solved for. Reweighted
// least squares approach the L1 loss. Returns a row for each feature, then the biases.
Tensor solve_last_layer(const Tensor& hidden, const Tensor& targets) {
  const Tensor features =
      torch::cat({hidden, torch::ones({hidden.size(0), 1})}, 1).to(torch::kDouble);
  const Tensor wanted = targets.to(torch::kDouble);
  const Tensor ridge =
      1e-6 * static_cast<double>(features.size(0)) * torch::eye(features.size(1), torch::kDouble);
  Tensor weights = torch::ones({features.size(0), 1}, torch::kDouble);
  Tensor solution;
  for (int round = 0; round < 3; ++round) {
    const Tensor weighted = (features * weights).t();
    solution = torch::linalg_solve(weighted.mm(features) + ridge, weighted.mm(wanted));
    const Tensor errors = (features.mm(solution) - wanted).abs().sum(1, true);
    weights = 1 / (1 + errors / (errors.mean() + 1e-12));
  }
  return solution.to(torch::kFloat);
}

}  // namespace

PositionNetwork TorchBackend::train_position_network(const std::vector<PositionSample>& samples,
                                                     const PositionTrainingOptions& options,
                                                     const StepCallback& on_step) const {
  // More threads gain nothing on batches this small, and would change the order of the sums.
  at::set_num_threads(1);
  const torch::Device device(options.device == Device::cuda ? torch::kCUDA : torch::kCPU);
  at::Generator random = at::make_generator<at::CPUGeneratorImpl>(options.seed);

  const Tensor outputs = table_of(samples, &PositionSample::output);
  const Tensor origin = outputs.mean(0);
  const double scale = (outputs - origin).square().mean().sqrt().item<double>();
  const Tensor inputs = table_of(samples, &PositionSample::input).to(device, torch::kFloat);
  const Tensor targets = ((outputs - origin) / scale).to(device, torch::kFloat);

  HiddenLayer first(2, random, device);
  HiddenLayer second(PositionNetwork::kWidth, random, device);
  const Tensor last_weights = torch::zeros({2, PositionNetwork::kWidth}, device).requires_grad_();
  const Tensor last_bias = torch::zeros({2}, device).requires_grad_();
  torch::optim::Adam adam(
      {first.parameters(), second.parameters(), std::vector{last_weights, last_bias}});

  for (int step = 0; step < options.steps; ++step) {
    if (step == options.steps / 10) {
      first.freeze_statistics(inputs);
      second.freeze_statistics(first(inputs));
    }
    for (auto& group : adam.param_groups()) {
      group.options().set_lr(options.peak_rate *
                             rate_share(static_cast<double>(step) / options.steps));
    }
    const Tensor rows =
        torch::randint(inputs.size(0), {options.batch}, random, torch::kLong).to(device);
    const Tensor found =
        torch::linear(second(first(inputs.index_select(0, rows))), last_weights, last_bias);
    const Tensor loss = (found - targets.index_select(0, rows)).abs().sum(1).mean();
    adam.zero_grad();
    loss.backward();
    adam.step();
    if (on_step) on_step(step, loss.item<double>() * scale);
  }

  const torch::NoGradGuard no_gradients;
  const Tensor last = solve_last_layer(second(first(inputs)).cpu(), targets.cpu());
  PositionNetwork network{.output_origin = {origin[0].item<double>(), origin[1].item<double>()},
                          .output_scale = scale};
  for (const Tensor& part : {first.folded_weights(), first.folded_bias(), second.folded_weights(),
                             second.folded_bias(), last.slice(0, 0, -1).t(), last[-1]}) {
    const Tensor flat = part.cpu().contiguous();
    const float* values = flat.data_ptr<float>();
    network.parameters.insert(network.parameters.end(), values, values + flat.numel());
  }
  return network;
}

}  // namespace floortrace
