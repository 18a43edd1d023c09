#include "core/pipeline/environment.h"

#include <cstdlib>

#include "core/base/files.h"

namespace floortrace {
namespace fs = std::filesystem;

fs::path share_folder() {
  return install_prefix() / "share" / "floortrace";
}

fs::path default_models_folder() {
  const char* chosen = std::getenv("FLOORTRACE_MODELS");
  return chosen != nullptr && *chosen != 0 ? fs::path(chosen) : share_folder() / "models";
}

}  // namespace floortrace
