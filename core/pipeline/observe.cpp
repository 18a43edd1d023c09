#include "core/pipeline/observe.h"

#include <algorithm>
#include <mutex>

#include <fmt/core.h>

#include "core/base/worker_pool.h"
#include "core/perception/detector.h"
#include "core/perception/embedder.h"
#include "core/perception/scan.h"
#include "core/pipeline/describe.h"
#include "core/pipeline/keys.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

// The most work that a stopped run loses.
constexpr int kStretchFrames = 200;
constexpr int kProbeFrames = 8;

bool must_detect(const Camera& camera, const Options& options) {
  return camera.footage && (options.detect.always || !camera.given->detections);
}

bool must_follow(const Camera& camera, const Options& options) {
  return camera.footage && !camera.given->motion && (camera.moving || options.all_cameras_move);
}

void drop_unwanted(std::vector<Detection>& detections, const Camera& camera,
                   const Options& options) {
  std::erase_if(detections, [&](const Detection& detection) {
    return std::ranges::any_of(camera.masks, [&](const auto& mask) {
      return depth_inside(mask, detection.box.centre()) > 0;
    });
  });
  if (options.embed.enabled) return;
  for (Detection& detection : detections) detection.embedding = nullptr;
}

// Made on first use, from whichever thread: a run that finds all in the cache loads nothing.
template <typename Value>
class Lazy {
 public:
  explicit Lazy(std::function<std::unique_ptr<Value>()> make) : make_(std::move(make)) {}

  Value& get() {
    const std::lock_guard lock(mutex_);
    if (!value_) value_ = make_();
    return *value_;
  }

 private:
  std::function<std::unique_ptr<Value>()> make_;
  std::mutex mutex_;
  std::unique_ptr<Value> value_;
};

struct Workshop {
  const Models& models;
  const Options& options;
  int threads;
  Cache& cache;
  Lazy<Embedder>& embedder;
};

class CameraObserver {
 public:
  CameraObserver(const Camera& camera, const Workshop& shop,
                 std::function<void(int frame)> on_frame)
      : camera_(camera),
        shop_(shop),
        picker_(camera.size, shop.options.embed),
        reader_([this] { return FrameReader::open(camera_.footage, camera_.size); }),
        detector_([this] { return make_detector(long_side_px_); }) {
    tools_.read = [this](int frame) { return reader_.get().read(frame); };
    tools_.detect = [this](const cv::Mat& picture) { return detector_.get().detect(picture); };
    tools_.on_frame = std::move(on_frame);
    tools_.threads = shop.threads;
    if (shop.models.detector && must_detect(camera, shop.options)) {
      detector_key_ = detector_key(camera, shop.models.detector->identity, shop.options.detect);
    }
    if (shop.models.embedder && must_embed(camera, shop.options)) {
      embedding_source_ = description_key(camera, shop.models.embedder->identity);
      tools_.embed = [this](const cv::Mat& crop) { return shop_.embedder.get().embed(crop); };
      tools_.recall = [this](const Detection& detection) {
        return shop_.cache.find_embedding(embedding_source_, detection);
      };
    }
  }

  Observations observe() {
    if (!detector_key_.empty()) long_side_px_ = choose_size();
    Observations observations{.motion = camera_.given->motion.value_or(CameraMotion())};
    for (int first = 0; first < camera_.clock.frame_count; first += kStretchFrames) {
      add_stretch(first, std::min(first + kStretchFrames, camera_.clock.frame_count), observations);
    }
    return observations;
  }

 private:
  std::unique_ptr<Detector> make_detector(int long_side_px) const {
    return std::make_unique<Detector>(shop_.models.detector.value(), camera_.size, long_side_px,
                                      shop_.options.detect, shop_.threads);
  }

  int choose_size() {
    if (shop_.options.detect.size_px > 0) return shop_.options.detect.size_px;
    const std::string key = "detector size " + detector_key_;
    if (const std::optional<int> known = shop_.cache.find<int>(key)) return *known;
    Lazy<Detector> probe([this] { return make_detector(kProbeSidePx); });
    WorkerPool pool(shop_.threads);
    std::vector<std::future<std::vector<Detection>>> looks;
    const int count = std::min(kProbeFrames, camera_.clock.frame_count);
    for (int i = 0; i < count; ++i) {
      const cv::Mat picture =
          tools_.read(static_cast<int>((i + 0.5) * camera_.clock.frame_count / count));
      looks.push_back(pool.submit([&probe, picture] { return probe.get().detect(picture); }));
      tools_.on_frame(0);
    }
    std::vector<Detection> found;
    for (auto& look : looks) {
      std::ranges::move(look.get(), std::back_inserter(found));
      tools_.on_frame(0);
    }
    const int size = choose_long_side(found, camera_.size, shop_.options.detect);
    shop_.cache.store(key, size);
    return size;
  }

  std::vector<Detection> given_between(int first, int end) const {
    const std::vector<Detection>& all = camera_.given->detections.value();
    return {std::ranges::lower_bound(all, first, {}, &Detection::frame),
            std::ranges::lower_bound(all, end, {}, &Detection::frame)};
  }

  void add_stretch(int first, int end, Observations& observations) {
    const std::string detections_key =
        fmt::format("detections {} {}-{}", detector_key_, first, end);
    const std::string motion_key = fmt::format("motion {} {}-{}", footage_key(camera_), first, end);
    Stretch stretch{first, end,
                    detector_key_.empty()
                        ? given_between(first, end)
                        : shop_.cache.find<std::vector<Detection>>(detections_key),
                    must_follow(camera_, shop_.options) ? shop_.cache.find<CameraMotion>(motion_key)
                                                        : CameraMotion()};
    const bool had_detections = stretch.detections.has_value();
    const bool had_motion = stretch.motion.has_value();

    Cache::Batch batch;
    for (const Detection& detection : scan(stretch, camera_.clock, picker_, tools_))
      batch.put_embedding(embedding_source_, detection);
    if (!had_detections) batch.put(detections_key, stretch.detections.value());
    if (!had_motion) batch.put(motion_key, stretch.motion.value());
    shop_.cache.store(batch);
    std::ranges::move(stretch.detections.value(), std::back_inserter(observations.detections));
    std::ranges::move(stretch.motion.value(), std::back_inserter(observations.motion));
  }

  const Camera& camera_;
  const Workshop& shop_;
  CropPicker picker_;
  Lazy<FrameReader> reader_;
  Lazy<Detector> detector_;
  ScanTools tools_;
  std::string detector_key_;  // Empty where detections are given.
  std::string embedding_source_;
  int long_side_px_ = 0;
};

}  // namespace

bool must_embed(const Camera& camera, const Options& options) {
  if (!camera.footage || !options.embed.enabled) return false;
  const auto& given = camera.given->detections;
  return !given || options.detect.always || std::ranges::none_of(*given, [](const Detection& each) {
    return each.embedding != nullptr;
  });
}

EmbeddingKind embedding_kind(const Scene& scene, const std::vector<Observations>& observations,
                             const Models& models, const Options& options) {
  EmbeddingKind kind;
  for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
    const auto first = std::ranges::find_if(observations[i].detections, [](const Detection& each) {
      return each.embedding != nullptr;
    });
    if (first == observations[i].detections.end()) continue;
    const EmbeddingKind own{
        must_embed(scene.cameras[i], options) ? models.embedder.value().source : "given",
        static_cast<int>(first->embedding->size())};
    if (kind.size != 0 && (own.embedder != kind.embedder || own.size != kind.size)) return {};
    kind = own;
  }
  return kind;
}

std::string Models::identity() const {
  return (detector ? detector->identity : "") + ' ' + (embedder ? embedder->identity : "") + ' ' +
         (keypoints ? keypoints->identity : "");
}

Models find_models(const Scene& scene, const Options& options, const Recipe& recipe,
                   const Environment& environment) {
  Models models;
  for (const Camera& camera : scene.cameras) {
    if (!models.detector && must_detect(camera, options))
      models.detector = find_model(environment.models_folder, "detector");
    if (!models.embedder && must_embed(camera, options))
      models.embedder = find_model(environment.models_folder, "embedder");
    if (!models.keypoints && camera.footage && recipe.needs_poses())
      models.keypoints = find_model(environment.models_folder, "keypoints");
  }
  return models;
}

std::vector<Observations> observe(const Scene& scene, const Models& models, const Options& options,
                                  const Recipe& recipe, const Environment& environment, Cache cache,
                                  const Monitor& monitor, StageSeconds* seconds) {
  StageSeconds unheeded;
  std::optional<StageTimer> timer(std::in_place, seconds == nullptr ? unheeded : *seconds,
                                  Stage::detect);
  const int threads = thread_count(environment.threads);
  Lazy<Embedder> embedder(
      [&] { return std::make_unique<Embedder>(models.embedder.value(), threads); });
  const Workshop shop{models, options, threads, cache, embedder};
  double frames_in_all = 0;
  for (const Camera& camera : scene.cameras)
    frames_in_all += camera.footage ? camera.clock.frame_count : 0;

  double frames_done = 0;
  std::vector<Observations> observations;
  for (const Camera& camera : scene.cameras) {
    if (camera.footage) {
      const auto on_frame = [&](int frame) {
        monitor.report({Stage::detect, camera.name, (frames_done + frame + 1) / frames_in_all});
      };
      observations.push_back(CameraObserver(camera, shop, on_frame).observe());
      frames_done += camera.clock.frame_count;
    } else {
      observations.push_back(
          {camera.given->detections.value(), camera.given->motion.value_or(CameraMotion())});
    }
    // After the cache, so that drawing a mask never detects again.
    drop_unwanted(observations.back().detections, camera, options);
  }
  timer.emplace(seconds == nullptr ? unheeded : *seconds, Stage::describe);
  Describer describer(models, threads, cache, monitor);
  describe_for(recipe, scene, options, describer, observations);
  return observations;
}

}  // namespace floortrace
