#pragma once

#include <filesystem>

#include "core/networks/device.h"
#include "core/perception/hardware.h"

namespace floortrace {

// The program's own data: ../share/floortrace, seen from the executable.
std::filesystem::path share_folder();

// FLOORTRACE_MODELS if it is set, else the share folder's.
std::filesystem::path default_models_folder();

// FLOORTRACE_CACHE if it is set, else floortrace in the user's cache folder.
std::filesystem::path user_cache_folder();

// What a run may use of this machine.
struct Environment {
  std::filesystem::path models_folder = default_models_folder();
  Device device = Device::automatic;
  int threads = 0;  // 0 for one a core.

  // With a clock of its own.
  Hardware hardware() const;
};

}  // namespace floortrace
