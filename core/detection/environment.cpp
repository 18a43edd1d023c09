#include "core/detection/environment.h"

#include "core/base/system.h"
#include "core/base/worker_pool.h"

namespace floortrace {

Hardware Environment::hardware() const {
  Hardware hardware{thread_count(threads), device != Device::cpu, user_cache_folder() / "compiled"};
  // Asking LibTorch means loading it, which is spared where there is no NVIDIA driver.
  const bool may_have_cuda = device == Device::cuda || has_nvidia_driver();
  if (may_have_cuda && resolve_device(device) == Device::cuda) hardware.torch_device = Device::cuda;
  return hardware;
}

}  // namespace floortrace
