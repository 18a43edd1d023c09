#include "core/base/folders.h"

#include <cstdlib>

#include "core/base/files.h"

namespace floortrace {

std::string variable_or(const char* name, const std::string& otherwise) {
  const char* value = std::getenv(name);
  return value != nullptr && *value != 0 ? value : otherwise;
}

std::filesystem::path share_folder() {
  return install_prefix() / "share" / "floortrace";
}

std::filesystem::path default_models_folder() {
  return variable_or("FLOORTRACE_MODELS", share_folder() / "models");
}

std::filesystem::path user_cache_folder() {
  const std::filesystem::path home = variable_or("HOME", std::filesystem::temp_directory_path());
  const std::filesystem::path caches = variable_or("XDG_CACHE_HOME", home / ".cache");
  return variable_or("FLOORTRACE_CACHE", caches / "floortrace");
}

}  // namespace floortrace
