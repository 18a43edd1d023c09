#include "core/networks/torch/torch_network.h"

#include <ATen/CPUGeneratorImpl.h>
#include <ATen/Parallel.h>
#include <torch/utils.h>

namespace floortrace {
namespace {

// `torch::tensor` would set each value by itself.
Tensor tensor_of(const std::vector<float>& values) {
  Tensor tensor = torch::empty({std::ssize(values)});
  std::ranges::copy(values, tensor.data_ptr<float>());
  return tensor;
}

}  // namespace

TorchNetwork::TorchNetwork(const NetworkSetup& setup)
    : device_(setup.device == Device::cuda ? torch::kCUDA : torch::kCPU),
      random_(at::make_generator<at::CPUGeneratorImpl>(setup.seed)) {
  // One core, so that sums come in one order on every machine.
  at::set_num_threads(1);
}

void TorchNetwork::flatten_for_cudnn(const Tensors& weights) {
  if (!weights.front().is_cuda() || !torch::cudnn_is_acceptable(weights.front())) return;
  constexpr std::int64_t kEachLayer = 4;
  // cuDNN's numbers for the two kinds. An LSTM has four gates, and a GRU three.
  constexpr std::int64_t kLstm = 2;
  constexpr std::int64_t kGru = 3;
  const std::int64_t state_size = weights[1].size(1);
  const torch::NoGradGuard moves_only_memory;
  torch::_cudnn_rnn_flatten_weight(weights, kEachLayer, weights[0].size(1),
                                   weights[1].size(0) == 4 * state_size ? kLstm : kGru, state_size,
                                   0, std::ssize(weights) / kEachLayer, true, false);
}

Tensor TorchNetwork::keep(const Tensor& initial, double pace) {
  kept_.push_back(initial.to(device_).contiguous().requires_grad_());
  return by_pace_[pace].emplace_back(kept_.back());
}

Tensor TorchNetwork::noise(at::IntArrayRef shape, double deviation) {
  return deviation * torch::randn(shape, random_);
}

TorchNetwork::Linear TorchNetwork::linear(int inputs, int outputs, double pace) {
  return {keep(noise({outputs, inputs}, std::sqrt(1.5 / inputs)), pace),
          keep(torch::zeros({outputs}), pace)};
}

void TorchNetwork::declare_projection(int embedding_size, int outputs) {
  centre_ = keep(torch::zeros({embedding_size}));
  basis_ = keep(noise({outputs, embedding_size}, 1));
}

// A few dozen people are too few to learn what matters in an embedding. From its principal
// directions a network starts out as good as the embedder, and has only to improve on it.
void TorchNetwork::prime(const Array& embeddings) {
  if (!basis_.defined()) return;
  const torch::NoGradGuard no_gradients;
  const Tensor samples = tensors_of({embeddings})[0].cpu().to(torch::kDouble);
  const Tensor centred = samples - samples.mean(0);
  const Tensor directions = std::get<1>(torch::linalg_eigh(centred.t().mm(centred))).t().flip(0);
  const std::int64_t count = std::min(directions.size(0), basis_.size(0));
  centre_.copy_(samples.mean(0));
  // Entries of about 1, so that a step of Adam is a small change to each.
  basis_.zero_()
      .slice(0, 0, count)
      .copy_(directions.slice(0, 0, count) * std::sqrt(basis_.size(1)));
}

Tensor TorchNetwork::project(const Tensor& embeddings) const {
  return unit(torch::linear(embeddings - centre_.detach(), basis_));
}

Tensor TorchNetwork::centres_of(const Tensor& features, const Tensor& people) {
  const Tensor members = torch::one_hot(people.flatten().to(torch::kLong)).t().to(torch::kFloat);
  return members.mm(features.flatten(0, -2)) / members.sum(1, true).clamp_min(1);
}

Tensor TorchNetwork::identity_loss(const Tensor& features, const Tensor& people,
                                   const Tensor& centres) {
  constexpr double kTemperature = 1.0 / 12;
  return cross_entropy(torch::linear(features.flatten(0, -2), unit(centres)) / kTemperature,
                       people.flatten());
}

Tensors TorchNetwork::tensors_of(const Arrays& arrays) const {
  Tensors tensors;
  for (const Array& array : arrays)
    tensors.push_back(tensor_of(array.values).view(array.shape).to(device_));
  return tensors;
}

Arrays TorchNetwork::compute(const Arrays& inputs) const {
  const torch::NoGradGuard no_gradients;
  Arrays outputs;
  for (const Tensor& output : forward(tensors_of(inputs))) {
    const Tensor flat = output.cpu().contiguous();
    const float* values = flat.data_ptr<float>();
    outputs.push_back({flat.sizes().vec(), {values, values + flat.numel()}});
  }
  return outputs;
}

double TorchNetwork::learn(const Arrays& inputs_and_targets, double rate) {
  if (!adam_) {
    std::vector<torch::optim::OptimizerParamGroup> groups;
    groups.reserve(by_pace_.size());
    for (const auto& entry : by_pace_) groups.emplace_back(entry.second);
    adam_ = std::make_unique<torch::optim::Adam>(groups);
  }
  auto group = adam_->param_groups().begin();
  for (const auto& entry : by_pace_) (group++)->options().set_lr(rate * entry.first);
  const Tensor total = loss(tensors_of(inputs_and_targets));
  adam_->zero_grad();
  total.backward();
  adam_->step();
  return total.item<double>();
}

std::vector<float> TorchNetwork::parameters() const {
  std::vector<float> all;
  for (const Tensor& parameter : kept_) {
    const Tensor flat = parameter.detach().cpu();
    all.insert(all.end(), flat.data_ptr<float>(), flat.data_ptr<float>() + flat.numel());
  }
  return all;
}

void TorchNetwork::load(const std::vector<float>& parameters) {
  if (parameters.size() != this->parameters().size())
    throw std::length_error("its weights are not of this network's size");
  const torch::NoGradGuard no_gradients;
  const Tensor all = tensor_of(parameters);
  std::int64_t first = 0;
  for (const Tensor& parameter : kept_) {
    parameter.copy_(all.slice(0, first, first + parameter.numel()).view(parameter.sizes()));
    first += parameter.numel();
  }
}

}  // namespace floortrace
