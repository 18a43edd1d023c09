#pragma once

#include <optional>
#include <string>

#include "core/perception/manifest.h"
#include "core/pipeline/environment.h"
#include "core/pipeline/recipe.h"

namespace floortrace {

// Whether the camera's boxes, its embeddings and its motion must come from its footage.
bool must_detect(const Camera& camera, const Options& options);
bool must_embed(const Camera& camera, const Options& options);
bool must_follow(const Camera& camera, const Options& options);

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

}  // namespace floortrace
