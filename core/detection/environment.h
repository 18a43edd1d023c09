#pragma once

#include <filesystem>

#include "core/base/folders.h"
#include "core/detection/hardware.h"
#include "core/networks/device.h"

namespace floortrace {

// What a run may use of this machine.
struct Environment {
  std::filesystem::path models_folder = default_models_folder();
  Device device = Device::automatic;
  int threads = 0;  // 0 for one a core.

  // Each call gives a new InferenceClock.
  Hardware hardware() const;
};

}  // namespace floortrace
