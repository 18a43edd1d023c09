#pragma once

#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/observation/environment.h"
#include "core/projection/projection.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"

namespace floortrace {

// One for each camera, in the scene's order; none for a camera that is not calibrated.
using Projections = std::vector<std::optional<Projection>>;

// The analytic fits alone, which is instant. Throws Error, naming the camera, for unfit pairs.
Projections fit_cameras(const Scene& scene, const ProjectionOptions& options);

struct TrainedProjection {
  PositionNetwork network;
  std::vector<double> losses_m;  // By step.
};

// Of an upright camera, for its present pairs.
std::optional<TrainedProjection> find_trained(const Camera& camera,
                                              const ProjectionOptions& options, const Cache& cache);
void store_trained(const TrainedProjection& trained, const Camera& camera,
                   const ProjectionOptions& options, Cache cache);

// Gives each projection its network: from the cache, or trained, several at a time, and cached.
// Returns the device that trained them; none if none was trained.
std::optional<Device> train_cameras(Projections& projections, const Scene& scene,
                                    const ProjectionOptions& options,
                                    const Environment& environment, Cache cache,
                                    const Monitor& monitor);

}  // namespace floortrace
