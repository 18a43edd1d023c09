#include "core/networks/backend.h"

#include <dlfcn.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {
namespace {

const Backend* load_backend() {
  const std::filesystem::path file =
      install_prefix() / "lib" / "floortrace" / "libfloortrace_torch.so";
  void* module = dlopen(file.c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* entry = module == nullptr ? nullptr : dlsym(module, "floortrace_backend");
  if (entry == nullptr) throw FileError(file, worded("cannot be loaded: {}", dlerror()));
  return reinterpret_cast<decltype(&floortrace_backend)>(entry)();
}

}  // namespace

const Backend& backend() {
  static const Backend* const kLoaded = load_backend();
  return *kLoaded;
}

}  // namespace floortrace
