#include <ATen/Parallel.h>
#include <torch/optim/adam.h>
#include <torch/types.h>

#include "core/networks/torch/torch_backend.h"

namespace floortrace {

std::vector<double> TorchBackend::tune_kernels(const KernelProblem& problem,
                                               const PositionTrainingOptions& options,
                                               const OnTuning& on_step) const {
  constexpr double kRate = 0.1;
  // Of the logarithm of the likelihood, for each unit of any term.
  constexpr double kLevelSlope = 0.05;
  // More threads gain nothing on matrices this small, and would change the order of the sums.
  at::set_num_threads(1);
  const torch::Device device(options.device == Device::cuda ? torch::kCUDA : torch::kCPU);
  const auto tensor_of = [&](const std::vector<double>& values) {
    return torch::tensor(values, torch::kDouble).to(device);
  };
  const std::int64_t count = std::ssize(problem.targets);
  const torch::Tensor targets = tensor_of(problem.targets).unsqueeze(1);
  const torch::Tensor strengths = tensor_of(problem.strengths).view({count, count, -1});
  const torch::Tensor distances = tensor_of(problem.squared_distances).view({count, count, -1});
  const torch::Tensor spreads = tensor_of(problem.spreads);
  const torch::Tensor terms = tensor_of(problem.start).requires_grad_();
  torch::optim::Adam adam({terms}, kRate);

  std::vector<double> tuning = problem.start;
  for (int step = 0; step < options.steps; ++step) {
    on_step(step, tuning);
    const torch::Tensor gains = terms.view({-1, 2}).select(1, 0);
    const torch::Tensor widths = terms.view({-1, 2}).select(1, 1);
    const torch::Tensor root = torch::linalg_cholesky(
        (strengths * (2 * gains - distances / 2 * (-2 * widths).exp()).exp()).sum(2));
    const torch::Tensor loss = (targets * targets.cholesky_solve(root)).sum() / 2 +
                               root.diagonal().log().sum() + (terms / spreads).square().sum() / 2;
    adam.zero_grad();
    loss.backward();
    if (terms.grad().abs().max().item<double>() < kLevelSlope) break;
    adam.step();
    const torch::Tensor values = terms.detach().cpu();
    tuning.assign(values.data_ptr<double>(), values.data_ptr<double>() + values.numel());
  }
  return tuning;
}

}  // namespace floortrace
