#pragma once

#include <functional>

#include "core/base/monitor.h"
#include "core/store/project.h"

namespace floortrace {

// What is to go from a project. The given embeddings of removed cameras always do.
struct Pruning {
  std::vector<std::string> cache_keys;
  // Of the detection, only the frame and the box are set.
  std::function<bool(const std::string& source, const Detection&)> drops_embedding;
  std::vector<NetworkKind> networks;
  // If given, these take the place of the stored ones.
  std::optional<Scene> scene;
  std::optional<Result> result;
  std::string result_key;
  bool drops_result = false;
};

// Drops it all in one transaction, overwriting its bytes, and then shrinks the file in another. So
// if it is killed or stopped, the project is as before or is pruned. The project must be open for
// writing. Returns how many cached embeddings went. Throws FileError.
int prune(const Project& project, const Pruning& pruning, const Monitor& monitor);

}  // namespace floortrace
