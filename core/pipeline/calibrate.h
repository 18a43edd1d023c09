#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/base/worker_pool.h"
#include "core/detection/environment.h"
#include "core/projection/projection.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"

namespace floortrace {

// One for each camera, in the scene's order; none for a camera that is not calibrated.
using Projections = std::vector<std::optional<Projection>>;

// The analytic fits alone, which is instant. Throws Error, naming the camera, for unfit pairs.
Projections fit_cameras(const Scene& scene, const ProjectionOptions& options);

struct TrainedProjection {
  LearnedProjection network;
  std::vector<double> losses_m;  // By step.
};

// The cached network for the camera's present pairs. The camera must be upright.
std::optional<TrainedProjection> find_trained(const Camera& camera,
                                              const ProjectionOptions& options, const Cache& cache);
void store_trained(const TrainedProjection& trained, const Camera& camera,
                   const ProjectionOptions& options, Cache cache);

// Gives each projection its network: from the cache, or trained in the background, several at a
// time. The arguments must outlive it.
class ProjectionTraining {
 public:
  ProjectionTraining(Projections& projections, const Scene& scene, const ProjectionOptions& options,
                     const Environment& environment, Cache cache);
  ~ProjectionTraining() { is_abandoned_ = true; }
  ProjectionTraining(const ProjectionTraining&) = delete;
  ProjectionTraining& operator=(const ProjectionTraining&) = delete;

  // Waits, and caches the networks. Returns the device that trained them; none if none was trained.
  std::optional<Device> finish(const Monitor& monitor);

 private:
  Projections& projections_;
  const Scene& scene_;
  const ProjectionOptions& options_;
  Device device_;
  Cache cache_;
  std::atomic<bool> is_abandoned_ = false;
  std::atomic<int> steps_done_ = 0;
  std::vector<std::pair<std::size_t, std::future<TrainedProjection>>> trainings_;  // By camera.
  WorkerPool pool_;
};

}  // namespace floortrace
