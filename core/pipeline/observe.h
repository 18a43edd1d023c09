#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/perception/manifest.h"
#include "core/pipeline/environment.h"
#include "core/pipeline/networks.h"
#include "core/pipeline/recipe.h"
#include "core/pipeline/summary.h"

namespace floortrace {

// Only those that the scene needs: given detections and embeddings need none.
struct Models {
  std::optional<ModelSpec> detector;
  std::optional<ModelSpec> embedder;
  std::optional<ModelSpec> keypoints;

  std::string identity() const;
};

// Throws FileError for one that is missing or has the wrong hash.
Models find_models(const Scene& scene, const Options& options, const Recipe& recipe,
                   const Environment& environment);

// Each camera's detections, embeddings and motion, in the scene's order: as given, from the cache,
// or from the footage. What is computed is cached as it goes, so a stopped run resumes.
std::vector<Observations> observe(const Scene& scene, const Models& models, const Options& options,
                                  const Recipe& recipe, const Hardware& hardware, Cache cache,
                                  const Monitor& monitor, StageSeconds* seconds = nullptr);

// Whether the camera's embeddings come from our embedder.
bool must_embed(const Camera& camera, const Options& options);

EmbeddingKind embedding_kind(const Scene& scene, const std::vector<Observations>& observations,
                             const Models& models, const Options& options);

}  // namespace floortrace
