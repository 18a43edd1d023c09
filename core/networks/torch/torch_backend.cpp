#include "core/networks/torch/torch_backend.h"

#include <ATen/detail/CUDAHooksInterface.h>
#include <torch/cuda.h>

namespace floortrace {

std::string TorchBackend::cuda_obstacle() const {
  if (torch::cuda::is_available()) return {};
  return at::detail::getCUDAHooks().hasCUDART() ? "no NVIDIA GPU with a working driver was found"
                                                : "this build's LibTorch was made without it";
}

}  // namespace floortrace

const floortrace::Backend* floortrace_backend() {
  static const floortrace::TorchBackend kBackend;
  return &kBackend;
}
