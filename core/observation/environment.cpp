#include "core/observation/environment.h"

#include <cstdlib>

#include "core/base/files.h"
#include "core/base/worker_pool.h"

namespace floortrace {
namespace fs = std::filesystem;

fs::path share_folder() {
  return install_prefix() / "share" / "floortrace";
}

namespace {

fs::path from_variable(const char* name, const fs::path& otherwise) {
  const char* chosen = std::getenv(name);
  return chosen != nullptr && *chosen != 0 ? fs::path(chosen) : otherwise;
}

}  // namespace

fs::path default_models_folder() {
  return from_variable("FLOORTRACE_MODELS", share_folder() / "models");
}

Hardware Environment::hardware() const {
  return {thread_count(threads), device != Device::cpu, user_cache_folder() / "compiled"};
}

fs::path user_cache_folder() {
  return from_variable(
      "FLOORTRACE_CACHE",
      from_variable("XDG_CACHE_HOME", from_variable("HOME", fs::temp_directory_path()) / ".cache") /
          "floortrace");
}

}  // namespace floortrace
