#pragma once

#include <filesystem>
#include <memory>
#include <span>

#include "core/scene/detection.h"

namespace floortrace {

// Keeps one camera's embeddings out of memory while a run needs them, in a file without a name.
// Where that file cannot be made or cannot grow, they stay in memory.
class EmbeddingSpool {
 public:
  explicit EmbeddingSpool(const std::filesystem::path& folder);

  // The same values, or null for null. Handles may outlive the spool. No other thread may be
  // reading those that it already has.
  EmbeddingHandle take(const EmbeddingHandle& embedding);
  void take(std::span<Detection> detections);

 private:
  class Rows;
  std::shared_ptr<Rows> rows_;
};

}  // namespace floortrace
