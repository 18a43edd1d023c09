#pragma once

#include <optional>
#include <string>

#include "core/detection/environment.h"
#include "core/detection/manifest.h"
#include "core/detection/options.h"
#include "core/networks/network.h"
#include "core/scene/scene.h"

namespace floortrace {

// Whether the camera's boxes, its embeddings and its motion must come from its footage.
bool must_detect(const Camera& camera, const ObserveOptions& options);
bool must_embed(const Camera& camera, const ObserveOptions& options);
bool must_follow(const Camera& camera, const ObserveOptions& options);

// The pretrained models that the scene needs. Given detections and embeddings need none.
struct Models {
  std::optional<ModelSpec> detector;
  std::optional<ModelSpec> embedder;
  std::optional<ModelSpec> keypoints;

  // The models that are set.
  std::vector<const ModelSpec*> all() const;
  // For the key of a result.
  std::string identity() const;
};

// Which embeddings a run has.
struct EmbeddingKind {
  std::string embedder;  // Empty if there are none, or cameras differ.
  int size = 0;

  bool suits(const Weights& weights) const {
    return !embedder.empty() && (weights.reads_site_looks() ||
                                 (weights.embedder == embedder && weights.embedding_size == size));
  }
};

// `choice` is the user's own file, the name of a known model, or empty for the default. Throws
// FileError for one that is missing, does not fit or has the wrong hash.
ModelSpec choose_model(const Environment& environment, const std::string& role,
                       const std::string& choice, const std::string& earlier_key = {});

// `earlier_key` is the key of the project's last result. The models that it names are preferred,
// where they are installed.
Models find_models(const Scene& scene, const ObserveOptions& options,
                   const Environment& environment, const std::string& earlier_key = {});

}  // namespace floortrace
