#pragma once

#include <memory>
#include <vector>

#include "core/base/monitor.h"
#include "core/pipeline/observe.h"

namespace floortrace {

class Embedder;
class PoseEstimator;

// Gives whichever boxes a method or a training asks for their embeddings and poses: from the cache,
// or else from one more pass through the footage. The boxes must be in order of frame.
class Describer {
 public:
  // `models` and `monitor` must outlive it.
  Describer(const Models& models, Hardware hardware, Cache cache, const Monitor& monitor);
  ~Describer();

  void embed(const Camera& camera, const std::vector<Detection*>& boxes);
  void add_poses(const Camera& camera, const std::vector<Detection*>& boxes);
  std::vector<Fundamental> epipolar_geometry(const Camera& camera);

 private:
  using Values = std::shared_ptr<const std::vector<float>>;
  template <typename Prepare>
  std::vector<Values> describe(const Camera& camera, const std::vector<Detection*>& boxes,
                               const ModelSpec& model, Prepare prepare);

  const Models& models_;
  Hardware hardware_;
  Cache cache_;
  const Monitor& monitor_;
  std::unique_ptr<Embedder> embedder_;
  std::unique_ptr<PoseEstimator> pose_estimator_;
};

// Adds to each camera's observations what the recipe needs beyond those of `auto`.
void describe_for(const Recipe& recipe, const Scene& scene, const Options& options,
                  Describer& describer, std::vector<Observations>& observations);

}  // namespace floortrace
