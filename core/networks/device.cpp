#include "core/networks/device.h"

#include "core/base/error.h"
#include "core/networks/backend.h"

namespace floortrace {

Device resolve_device(Device wanted) {
  if (wanted == Device::cpu) return Device::cpu;
  const Backend::Cuda cuda = backend().cuda();
  if (cuda == Backend::Cuda::ready) return Device::cuda;
  if (wanted == Device::automatic) return Device::cpu;
  if (cuda == Backend::Cuda::no_kernels)
    throw Error(
        worded("CUDA cannot be used: this build's LibTorch cannot run on this GPU, which may be "
               "too old or too new for it"));
  throw Error(cuda == Backend::Cuda::no_gpu
                  ? worded("CUDA cannot be used: no NVIDIA GPU with a working driver was found")
                  : worded("CUDA cannot be used: this build's LibTorch was made without it; "
                           "`packaging/bootstrap --cuda` builds with it"));
}

std::string name_of(Device device) {
  if (device == Device::automatic) return "auto";
  return device == Device::cuda ? "cuda" : "cpu";
}

}  // namespace floortrace
