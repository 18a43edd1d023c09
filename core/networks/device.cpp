#include "core/networks/device.h"

#include <ATen/detail/CUDAHooksInterface.h>
#include <torch/cuda.h>

#include "core/base/error.h"

namespace floortrace {

Device resolve_device(Device wanted) {
  if (wanted == Device::cpu) return Device::cpu;
  if (torch::cuda::is_available()) return Device::cuda;
  if (wanted == Device::automatic) return Device::cpu;
  throw Error(at::detail::getCUDAHooks().hasCUDART()
                  ? "CUDA cannot be used: no NVIDIA GPU with a working driver was found"
                  : "CUDA cannot be used: this build's LibTorch was made without it");
}

std::string name_of(Device device) {
  if (device == Device::automatic) return "auto";
  return device == Device::cuda ? "cuda" : "cpu";
}

}  // namespace floortrace
