#include "core/base/module.h"

#include <dlfcn.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {

void* load_module(const std::string& name, const char* entry) {
  const std::filesystem::path file =
      install_prefix() / "lib" / "floortrace" / ("libfloortrace_" + name + ".so");
  void* module = dlopen(file.c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* address = module == nullptr ? nullptr : dlsym(module, entry);
  if (address == nullptr) throw FileError(file, worded("cannot be loaded: {}", dlerror()));
  return address;
}

}  // namespace floortrace
