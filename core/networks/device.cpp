#include "core/networks/device.h"

#include "core/base/error.h"
#include "core/networks/backend.h"

namespace floortrace {

Device resolve_device(Device wanted) {
  if (wanted == Device::cpu) return Device::cpu;
  const std::string obstacle = backend().cuda_obstacle();
  if (obstacle.empty()) return Device::cuda;
  if (wanted == Device::automatic) return Device::cpu;
  throw Error("CUDA cannot be used: " + obstacle);
}

std::string name_of(Device device) {
  if (device == Device::automatic) return "auto";
  return device == Device::cuda ? "cuda" : "cpu";
}

}  // namespace floortrace
