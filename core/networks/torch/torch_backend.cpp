#include "core/networks/torch/torch_backend.h"

#include <ATen/detail/CUDAHooksInterface.h>
#include <torch/cuda.h>

#include "core/networks/torch/torch_network.h"

namespace floortrace {

namespace {

std::unique_ptr<TorchNetwork> make_new(NetworkKind kind, int embedding_size,
                                       const NetworkSetup& setup) {
  switch (kind) {
    case NetworkKind::appearance:
      return make_appearance_head(embedding_size, setup);
    case NetworkKind::cleaving:
      return make_cleaving_gru(embedding_size, setup);
    case NetworkKind::reconnection:
      return make_siamese_gru(embedding_size, setup);
    case NetworkKind::motion:
      return make_motion_lstm(setup);
    case NetworkKind::trackletnet:
      return make_trackletnet(embedding_size, setup);
    default:
      return make_orientation_classifier(setup);
  }
}

// LibTorch reports a card that it has no kernels for as available.
bool runs_a_kernel() {
  try {
    const Tensor ones = torch::ones({1, 1, 2, 2}, torch::kCUDA);
    return torch::conv2d(ones, ones).sum().item<float>() == 4;
  } catch (const std::exception&) {
    return false;
  }
}

}  // namespace

std::unique_ptr<Network> TorchBackend::make_network(const Weights& weights,
                                                    const NetworkSetup& setup) const {
  std::unique_ptr<TorchNetwork> network = make_new(weights.kind, weights.embedding_size, setup);
  if (!weights.parameters.empty()) network->load(weights.parameters);
  return network;
}

Backend::Cuda TorchBackend::cuda() const {
  if (torch::cuda::is_available()) {
    static const bool kWorks = runs_a_kernel();
    return kWorks ? Cuda::ready : Cuda::no_kernels;
  }
  return at::detail::getCUDAHooks().hasCUDART() ? Cuda::no_gpu : Cuda::not_built;
}

}  // namespace floortrace

const floortrace::Backend* floortrace_backend() {
  static const floortrace::TorchBackend kBackend;
  // cuDNN's default, TF32, moves boxes by half a pixel and is no faster for networks this small.
  at::globalContext().setAllowTF32CuDNN(false);
  // The same marks must give the same detector.
  at::globalContext().setDeterministicCuDNN(true);
  return &kBackend;
}
