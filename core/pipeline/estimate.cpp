#include "core/pipeline/estimate.h"

#include <chrono>
#include <numbers>
#include <set>

#include "core/detection/keys.h"
#include "core/detection/workload.h"
#include "core/pipeline/method.h"
#include "core/projection/upright.h"

namespace floortrace {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

// A stretch that is not in the cache yet.
struct Unsearched {
  Shard stretch;
  double frames = 0;  // Those that will be searched.
};

std::vector<Unsearched> unsearched_in(const Scene& scene, const Models& models,
                                      const ObserveOptions& options, const Cache& cache) {
  const std::vector<std::string> keys = cache.keys();
  const std::set<std::string> cached(keys.begin(), keys.end());
  std::vector<Unsearched> all;
  for (const Camera& camera : scene.cameras) {
    if (!must_detect(camera, options)) continue;
    const Workload load(camera, models, options);
    for (int first = 0, end = 0; first < camera.clock.frame_count; first = end) {
      end = std::min(load.end_of_piece(first, load.stretch_frames), camera.clock.frame_count);
      if (camera.clock.time_of(end - 1) >= options.span.from_s &&
          camera.clock.time_of(first) <= options.span.to_s &&
          !cached.contains(detections_key(load.detector, first, end, load.stride)))
        all.push_back({{"", camera.id, first, end}, 1.0 * (end - first) / load.stride});
    }
  }
  return all;
}

}  // namespace

std::optional<double> estimate_run_s(Project& project, const Scene& as_filmed,
                                     const Options& options, const Environment& environment,
                                     const Monitor& monitor) {
  // With fewer frames left to search, a run is over before an estimate would help.
  constexpr double kLeastFrames = 1000;
  constexpr double kTrialS = 4;
  const Cache cache = project.cache();
  const Scene scene = upright(as_filmed);
  const ObserveOptions observing = observe_options_of(options);
  const Models models = find_models(scene, observing, environment, project.result_inputs_key());
  std::vector<Unsearched> left = unsearched_in(scene, models, observing, cache);
  double frames_left = 0;
  for (const Unsearched& each : left) frames_left += each.frames;
  if (frames_left < kLeastFrames) return std::nullopt;

  const Hardware hardware = environment.hardware();
  double timed_s = 0;
  double timed_frames = 0;
  // Steps of the golden ratio spread any number of trials evenly.
  for (int trial = 0; !left.empty() && timed_s < kTrialS; ++trial) {
    const double share = std::fmod(0.5 + trial * std::numbers::phi, 1);
    const auto chosen =
        left.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(left.size()));
    // Loading the models and surveying a camera happen once, before its first frame.
    std::optional<Clock::time_point> start;
    const Monitor timing{
        .on_progress =
            [&](const Progress& progress) {
              if (!start) start = Clock::now();
              monitor.report({Stage::estimate, progress.subject,
                              std::min(1.0, (timed_s + seconds_since(*start)) / kTrialS)});
            },
        .should_stop = monitor.should_stop,
        .on_preview = monitor.on_preview};
    observe_shard(chosen->stretch, scene, models, observing, hardware, cache, timing);
    timed_s += start ? seconds_since(*start) : 0;
    timed_frames += chosen->frames;
    left.erase(chosen);
  }
  return (frames_left - timed_frames) * timed_s / timed_frames;
}

}  // namespace floortrace
