#include "core/pipeline/calibrate.h"

#include <atomic>

#include "core/base/worker_pool.h"
#include "core/pipeline/keys.h"
#include "core/projection/swaps.h"

namespace floortrace {

Projections fit_cameras(const Scene& scene, const ProjectionOptions& options) {
  Projections projections;
  for (const Camera& camera : scene.cameras) {
    std::optional<Projection>& projection = projections.emplace_back();
    try {
      if (camera.is_calibrated()) projection.emplace(camera.calibration, camera.size, options);
    } catch (const CalibrationError& error) {
      throw Error(worded("camera {}: {}", camera.name, explained(error, camera.calibration)));
    }
  }
  return projections;
}

std::optional<TrainedProjection> find_trained(const Camera& camera,
                                              const ProjectionOptions& options,
                                              const Cache& cache) {
  const std::string key = projection_key(camera, options);
  std::optional<PositionNetwork> network = cache.find<PositionNetwork>(key);
  if (!network) return std::nullopt;
  return TrainedProjection{
      std::move(*network),
      cache.find<std::vector<double>>("losses " + key).value_or(std::vector<double>())};
}

void store_trained(const TrainedProjection& trained, const Camera& camera,
                   const ProjectionOptions& options, Cache cache) {
  const std::string key = projection_key(camera, options);
  Cache::Batch batch;
  batch.put(key, trained.network);
  batch.put("losses " + key, trained.losses_m);
  cache.store(batch);
}

std::optional<Device> train_cameras(Projections& projections, const Scene& scene,
                                    const ProjectionOptions& options,
                                    const Environment& environment, Cache cache,
                                    const Monitor& monitor) {
  std::atomic<int> steps_done = 0;
  std::vector<std::pair<std::size_t, std::future<TrainedProjection>>> trainings;
  WorkerPool pool(thread_count(environment.threads));
  for (std::size_t i = 0; i < projections.size(); ++i) {
    std::optional<Projection>& projection = projections[i];
    if (!projection || !projection->wants_network()) continue;
    if (auto known = find_trained(scene.cameras[i], options, cache)) {
      projection->use(std::move(known->network));
    } else {
      trainings.emplace_back(i, pool.submit([&, pupil = &*projection] {
        TrainedProjection trained;
        trained.network = pupil->train(environment.device, [&](int /*step*/, double loss) {
          monitor.throw_if_stopped();
          trained.losses_m.push_back(loss);
          ++steps_done;
        });
        return trained;
      }));
    }
  }
  const auto steps_in_all = static_cast<double>(trainings.size() * options.steps);
  for (auto& [i, training] : trainings) {
    do {
      monitor.report({Stage::project, scene.cameras[i].name, steps_done / steps_in_all});
    } while (training.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready);
    const TrainedProjection trained = training.get();
    store_trained(trained, scene.cameras[i], options, cache);
    projections[i].value().use(trained.network);
  }
  return trainings.empty() ? std::nullopt : std::optional(resolve_device(environment.device));
}

}  // namespace floortrace
