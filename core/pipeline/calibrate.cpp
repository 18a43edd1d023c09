#include "core/pipeline/calibrate.h"

#include <atomic>

#include "core/base/worker_pool.h"
#include "core/pipeline/keys.h"

namespace floortrace {

Projections fit_cameras(const Scene& scene, const ProjectionOptions& options) {
  Projections projections;
  for (const Camera& camera : scene.cameras) {
    std::optional<Projection>& projection = projections.emplace_back();
    try {
      if (camera.is_calibrated()) projection.emplace(camera.calibration, camera.size, options);
    } catch (const CalibrationError& error) {
      throw Error(worded("camera {}: {}", camera.name, error.what()));
    }
  }
  return projections;
}

std::optional<Device> train_cameras(Projections& projections, const Scene& scene,
                                    const ProjectionOptions& options,
                                    const Environment& environment, Cache cache,
                                    const Monitor& monitor) {
  std::atomic<int> steps_done = 0;
  const StepCallback on_step = [&](int /*step*/, double /*loss*/) {
    monitor.throw_if_stopped();
    ++steps_done;
  };
  std::vector<std::pair<std::size_t, std::future<PositionNetwork>>> trainings;
  WorkerPool pool(thread_count(environment.threads));
  for (std::size_t i = 0; i < projections.size(); ++i) {
    std::optional<Projection>& projection = projections[i];
    if (!projection || !projection->wants_network()) continue;
    if (auto network = cache.find<PositionNetwork>(projection_key(scene.cameras[i], options))) {
      projection->use(std::move(*network));
    } else {
      trainings.emplace_back(i, pool.submit([&, pupil = &*projection] {
        return pupil->train(environment.device, on_step);
      }));
    }
  }
  const auto steps_in_all = static_cast<double>(trainings.size() * options.steps);
  for (auto& [i, training] : trainings) {
    do {
      monitor.report({Stage::project, scene.cameras[i].name, steps_done / steps_in_all});
    } while (training.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready);
    const PositionNetwork network = training.get();
    cache.store(projection_key(scene.cameras[i], options), network);
    projections[i].value().use(network);
  }
  return trainings.empty() ? std::nullopt : std::optional(resolve_device(environment.device));
}

}  // namespace floortrace
