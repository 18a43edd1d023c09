#include "core/pipeline/calibrate.h"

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
  std::optional<LearnedProjection> network = cache.find<LearnedProjection>(key);
  std::optional<std::vector<double>> losses_m = cache.find<std::vector<double>>("losses " + key);
  if (!network || !losses_m) return std::nullopt;
  return TrainedProjection{std::move(*network), std::move(*losses_m)};
}

void store_trained(const TrainedProjection& trained, const Camera& camera,
                   const ProjectionOptions& options, Cache cache) {
  const std::string key = projection_key(camera, options);
  Cache::Batch batch;
  batch.put(key, trained.network);
  batch.put("losses " + key, trained.losses_m);
  cache.store(batch);
}

ProjectionTraining::ProjectionTraining(Projections& projections, const Scene& scene,
                                       const ProjectionOptions& options,
                                       const Environment& environment, Cache cache)
    : projections_(projections),
      scene_(scene),
      options_(options),
      device_(environment.device),
      cache_(std::move(cache)),
      pool_(thread_count(environment.threads)) {
  for (std::size_t i = 0; i < projections.size(); ++i) {
    std::optional<Projection>& projection = projections[i];
    if (!projection || !projection->wants_network()) continue;
    if (auto known = find_trained(scene.cameras[i], options, cache_)) {
      projection->use(std::move(known->network));
    } else {
      trainings_.emplace_back(i, pool_.submit([this, pupil = &*projection] {
        TrainedProjection trained;
        trained.network = pupil->train(device_, [&](int /*step*/, double loss) {
          if (is_abandoned_) throw Cancelled();
          trained.losses_m.push_back(loss);
          ++steps_done_;
        });
        return trained;
      }));
    }
  }
}

std::optional<Device> ProjectionTraining::finish(const Monitor& monitor) {
  const auto steps_in_all = static_cast<double>(trainings_.size() * options_.steps);
  for (auto& [i, training] : trainings_) {
    while (training.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
      monitor.report({Stage::project, scene_.cameras[i].name, steps_done_ / steps_in_all});
    const TrainedProjection trained = training.get();
    store_trained(trained, scene_.cameras[i], options_, cache_);
    projections_[i].value().use(trained.network);
  }
  return trainings_.empty() ? std::nullopt : std::optional(resolve_device(device_));
}

}  // namespace floortrace
