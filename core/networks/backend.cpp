#include "core/networks/backend.h"

#include "core/base/module.h"

namespace floortrace {

const Backend& backend() {
  static const Backend* const kLoaded =
      reinterpret_cast<decltype(&floortrace_backend)>(load_module("torch", "floortrace_backend"))();
  return *kLoaded;
}

}  // namespace floortrace
