#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/perception/manifest.h"
#include "core/pipeline/environment.h"
#include "core/pipeline/options.h"

namespace floortrace {

// Only those that the scene needs: given detections and embeddings need none.
struct Models {
  std::optional<ModelSpec> detector;
  std::optional<ModelSpec> embedder;

  std::string identity() const;
};

// Throws FileError for one that is missing or has the wrong hash.
Models find_models(const Scene& scene, const Options& options, const Environment& environment);

// Each camera's detections, embeddings and motion, in the scene's order: as given, from the cache,
// or from the footage. What is computed is cached as it goes, so a stopped run resumes.
std::vector<Observations> observe(const Scene& scene, const Models& models, const Options& options,
                                  const Environment& environment, Cache cache,
                                  const Monitor& monitor);

}  // namespace floortrace
