#include "core/pipeline/live_cache.h"

#include <algorithm>
#include <sstream>

#include "core/detection/keys.h"
#include "core/detection/workload.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/method.h"
#include "core/projection/upright.h"

namespace floortrace {

std::optional<LiveCache> LiveCache::of(Project& project, const Scene& scene, const Options& options,
                                       const Environment& environment) {
  const Scene turned = upright(scene);
  const ObserveOptions observing = observe_options_of(options);
  const std::string last_key = project.result_inputs_key();
  Models models;
  try {
    models = find_models(turned, observing, environment, last_key);
  } catch (const Error&) {
    return std::nullopt;
  }
  // The project may come from a machine with other models, and hours of detections made there.
  if (!last_key.empty() && std::ranges::any_of(models.all(), [&](const ModelSpec* model) {
        return last_key.find(model->identity) == std::string::npos;
      }))
    return std::nullopt;

  LiveCache live;
  live.digests_.insert(last_key.substr(0, last_key.find(' ')));
  // The Calibrate page trains on a camera as it was filmed, and a run on it upright.
  for (const Camera& camera : scene.cameras)
    live.digests_.insert(projection_key(camera, options.projection));
  for (const Camera& camera : turned.cameras) {
    live.digests_.insert(projection_key(camera, options.projection));
    if (camera.footage) live.add_footage(camera, models, observing, project.cache());
  }
  return live;
}

void LiveCache::add_footage(const Camera& camera, const Models& models,
                            const ObserveOptions& options, const Cache& cache) {
  digests_.insert(footage_key(camera));
  std::vector<BoxPlace> places;
  const auto add_boxes = [&places](const std::vector<Detection>& boxes) {
    std::ranges::transform(boxes, std::back_inserter(places), place_of);
  };
  if (const std::string detector = Workload(camera, models, options).detector; !detector.empty()) {
    digests_.insert(detector);
    for (const std::string& key : cache.keys()) {
      if (is_detections_key(key, detector))
        add_boxes(cache.find<Findings>(key).value_or(Findings()).detections);
    }
  } else if (const std::vector<Detection>* given = camera.given_boxes()) {
    add_boxes(*given);
  }
  for (const std::optional<ModelSpec>& model : {models.embedder, models.keypoints}) {
    if (!model) continue;
    std::vector<BoxPlace>& own = boxes_by_source_[description_key(camera, model->identity)];
    own.insert(own.end(), places.begin(), places.end());
    std::ranges::sort(own);
  }
}

bool LiveCache::has_entry(const std::string& key) const {
  std::istringstream words(key);
  for (std::string word; words >> word;) {
    if (digests_.contains(word)) return true;
  }
  return false;
}

bool LiveCache::has_embedding(const std::string& source, const Detection& detection) const {
  const auto boxes = boxes_by_source_.find(source);
  return boxes != boxes_by_source_.end() &&
         std::ranges::binary_search(boxes->second, place_of(detection));
}

}  // namespace floortrace
