#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/stage_timer.h"
#include "core/detection/models.h"
#include "core/store/cache.h"

namespace floortrace {

// Each camera's detections, embeddings and motion, in the scene's order: as given, from the cache,
// or from the footage. What is computed is cached as it goes, so a stopped run resumes.
std::vector<Observations> observe(const Scene& scene, const Models& models,
                                  const ObserveOptions& options, const Hardware& hardware,
                                  Cache cache, const Monitor& monitor,
                                  StageSeconds* seconds = nullptr);

// A piece of one camera's footage that is observed without regard to the rest.
struct Shard {
  std::string name;  // Changes with any input that would change the shard's output.
  CameraId camera{};
  int first_frame = 0;
  int end_frame = 0;  // One past the last.
};

// The shards of all the footage that has to be decoded.
std::vector<Shard> shards_of(const Scene& scene, const Models& models,
                             const ObserveOptions& options);
// Leaves in `cache` all that `observe` would compute for the shard, but for a paper's dense
// embeddings.
void observe_shard(const Shard& shard, const Scene& scene, const Models& models,
                   const ObserveOptions& options, const Hardware& hardware, Cache cache,
                   const Monitor& monitor);

// The warning that the decoder has concealed an error at that frame.
Warning damage_warning(const Camera& camera, int frame);
// Gives that warning, once for each camera.
void note_damage(const Camera& camera, int frame, Observations& observations,
                 const Monitor& monitor);

EmbeddingKind embedding_kind(const Scene& scene, const std::vector<Observations>& observations,
                             const Models& models, const ObserveOptions& options);

}  // namespace floortrace
