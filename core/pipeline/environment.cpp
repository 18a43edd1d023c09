#include "core/pipeline/environment.h"

#include <cstdlib>

namespace floortrace {
namespace fs = std::filesystem;

fs::path share_folder() {
  return fs::read_symlink("/proc/self/exe").parent_path().parent_path() / "share" / "floortrace";
}

fs::path default_models_folder() {
  const char* chosen = std::getenv("FLOORTRACE_MODELS");
  return chosen != nullptr && *chosen != 0 ? fs::path(chosen) : share_folder() / "models";
}

}  // namespace floortrace
