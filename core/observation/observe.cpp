#include "core/observation/observe.h"

#include <algorithm>
#include <mutex>
#include <set>
#include <utility>

#include <fmt/core.h>

#include "core/base/digest.h"
#include "core/base/worker_pool.h"
#include "core/observation/describe.h"
#include "core/observation/keys.h"
#include "core/perception/detector.h"
#include "core/perception/embedder.h"
#include "core/perception/scan.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

// The most work that a stopped run loses.
constexpr int kStretchFrames = 200;
constexpr int kProbeFrames = 6;

// Spread over the recording. A keyframe costs nothing to reach, so one that is near is preferred.
std::set<int> probe_frames(const Footage& footage, int frame_count) {
  constexpr int kCheapToReach = 40;
  std::set<int> frames;
  for (int i = 0; i < kProbeFrames; ++i) {
    const int frame = static_cast<int>((i + 0.5) * frame_count / kProbeFrames);
    const int key = footage.keyframe_before(frame);
    frames.insert(frame - key <= kCheapToReach ? frame : key + i * kCheapToReach / kProbeFrames);
  }
  return frames;
}

void drop_unwanted(std::vector<Detection>& detections, const Camera& camera,
                   const ObserveOptions& options) {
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

struct SharedTools {
  const Models& models;
  const ObserveOptions& options;
  const Hardware& hardware;
  Cache cache;
  const Monitor& monitor;
  DetectOptions detect = detect_options_of(options);
  Lazy<Embedder> embedder{
      [this] { return std::make_unique<Embedder>(models.embedder.value(), hardware); }};
};

// What is to be done to a camera with footage.
struct Workload {
  Workload(const Camera& camera, const Models& models, const ObserveOptions& options) {
    const DetectOptions detect = detect_options_of(options);
    if (models.detector && must_detect(camera, options)) {
      detector = detector_key(camera, models.detector->identity, detect);
      // Rates such as 29.97 count as the round ones that they stand for.
      if (detect.rate_hz > 0)
        stride = std::max(1, static_cast<int>(1.01 * camera.clock.rate_hz / detect.rate_hz));
    }
    if (models.embedder && must_embed(camera, options))
      embedder = description_key(camera, models.embedder->identity);
    stretch_frames = (kStretchFrames + stride - 1) / stride * stride;
    const int shard_frames =
        stretch_frames *
        static_cast<int>(std::ceil(detect.shard_s * camera.clock.rate_hz / stretch_frames));
    const EmbedOptions embed = embed_options_of(options);
    for (int first = 0; first < camera.clock.frame_count; first += shard_frames) {
      const int end = std::min(first + shard_frames, camera.clock.frame_count);
      const std::string given =
          camera.tracks ? camera.tracks->fingerprint : camera.given->fingerprint;
      const std::string identity =
          Digest()
              .add(fmt::format("{} {} {} {} {} {} {} {}", footage_key(camera), given, detector,
                               embedder, must_follow(camera, options), stride, embed.interval_s,
                               embed.min_score))
              .finish();
      shards.push_back(
          {fmt::format("c{}-{}-{}-{:.8}", number_of(camera.id), first + 1, end, identity),
           camera.id, first, end});
    }
  }

  std::string detector;  // Cache keys; empty where that model is not run.
  std::string embedder;
  int stride = 1;
  int stretch_frames = 0;
  std::vector<Shard> shards;
};

class CameraObserver {
 public:
  CameraObserver(const Camera& camera, SharedTools& shared, std::function<void(int frame)> on_frame)
      : camera_(camera),
        shared_(shared),
        load_(camera, shared.models, shared.options),
        reader_([this] { return open_reader(); }),
        shelf_(shared.cache.new_shelf()) {
    tools_.read = [this](int frame) {
      cv::Mat picture = reader_.get().read(frame);
      if (reader_.get().take_damage() && !damaged_frame_) damaged_frame_ = frame;
      return picture;
    };
    tools_.detect = [this](const cv::Mat& picture, WorkerPool& pool) {
      return detector_at(long_side_px_).start(picture, pool, &memory_);
    };
    tools_.on_frame = std::move(on_frame);
    tools_.threads = shared.hardware.threads;
    if (!load_.embedder.empty()) {
      tools_.embed = [this](const cv::Mat& crop) { return shared_.embedder.get().embed(crop); };
      tools_.recall = [this](const Detection& detection) {
        return shared_.cache.find_embedding(load_.embedder, detection);
      };
    }
  }

  // With `only`, just that shard.
  Observations observe(const Shard* only = nullptr) {
    if (!load_.detector.empty()) long_side_px_ = choose_size();
    Observations observations{.motion = camera_.given->motion.value_or(CameraMotion()),
                              .stride = load_.stride};
    for (const Shard& shard : only == nullptr ? load_.shards : std::vector{*only}) {
      CropPicker picker(camera_.size, embed_options_of(shared_.options));
      for (int first = shard.first_frame; first < shard.end_frame; first += load_.stretch_frames)
        add_stretch(first, std::min(first + load_.stretch_frames, shard.end_frame), picker,
                    observations);
    }
    return observations;
  }

 private:
  std::unique_ptr<FrameReader> open_reader() const {
    std::unique_ptr<FrameReader> reader = FrameReader::open(camera_.footage, camera_.size);
    if (load_.stride > 1)
      reader->expect(
          [all = Stretch{.end_frame = camera_.clock.frame_count, .stride = load_.stride}](
              int frame) { return all.is_looked_at(frame); });
    return reader;
  }

  const Detector& detector_at(int long_side_px) {
    return detectors_
        .try_emplace(long_side_px, shared_.models.detector.value(), camera_.size, long_side_px,
                     shared_.detect, shared_.hardware)
        .first->second;
  }

  std::optional<int> probe_at(int long_side_px) {
    const Detector& probe = detector_at(long_side_px);
    WorkerPool pool(shared_.hardware.threads);
    std::vector<std::future<std::vector<Detection>>> looks;
    for (const int frame : probe_frames(*camera_.footage, camera_.clock.frame_count)) {
      looks.push_back(
          probe.start(tools_.read(std::max(0, frame / load_.stride * load_.stride - 1)), pool));
      tools_.on_frame(0);
    }
    std::vector<Detection> found;
    for (auto& look : looks) {
      std::ranges::move(look.get(), std::back_inserter(found));
      tools_.on_frame(0);
    }
    return choose_long_side(found, camera_.size, shared_.detect);
  }

  int choose_size() {
    if (shared_.options.detect.size_px > 0) return shared_.options.detect.size_px;
    const std::string key = "detector size " + load_.detector;
    if (const std::optional<int> known = shared_.cache.find<int>(key)) return *known;
    // The first look is the cheapest, and often at the size that serves. If it finds people small,
    // or finds none, there may be smaller ones that it missed.
    constexpr int kUsualSidePx = 640;
    const int least = least_long_side(camera_.size, shared_.detect);
    std::optional<int> size = probe_at(least);
    if (!size || *size > 1.3 * least)
      size =
          probe_at(size.value_or(std::clamp(camera_.size.width, kUsualSidePx, 3 * kUsualSidePx)));
    shared_.cache.store(key, size.value_or(kUsualSidePx));
    return size.value_or(kUsualSidePx);
  }

  std::vector<Detection> given_between(int first, int end) const {
    const std::vector<Detection>& all = *camera_.given_boxes();
    return {std::ranges::lower_bound(all, first, {}, &Detection::frame),
            std::ranges::lower_bound(all, end, {}, &Detection::frame)};
  }

  void add_stretch(int first, int end, CropPicker& picker, Observations& observations) {
    const std::string detections_key =
        fmt::format("detections {} {}-{}/{}", load_.detector, first, end, load_.stride);
    const std::string motion_key =
        fmt::format("motion {} {}-{}/{}", footage_key(camera_), first, end, load_.stride);
    Stretch stretch{
        first, end,
        load_.detector.empty() ? given_between(first, end)
                               : shared_.cache.find<std::vector<Detection>>(detections_key),
        must_follow(camera_, shared_.options) ? shared_.cache.find<CameraMotion>(motion_key)
                                              : CameraMotion(),
        load_.stride};
    // Each stretch starts afresh, so that a resumed run finds what an unbroken one would.
    memory_ = {};
    damaged_frame_.reset();
    const bool had_detections = stretch.detections.has_value();
    const bool had_motion = stretch.motion.has_value();

    Cache::Batch batch;
    for (const Detection& detection : scan(stretch, camera_.clock, picker, tools_))
      batch.put_embedding(load_.embedder, detection);
    if (!had_detections) batch.put(detections_key, stretch.detections.value());
    if (!had_motion) batch.put(motion_key, stretch.motion.value());
    // Not kept, so that a sound copy of the footage is looked at afresh.
    if (damaged_frame_) {
      note_damage(camera_, *damaged_frame_, observations, shared_.monitor);
    } else {
      shared_.cache.store(batch);
    }
    shelf_.take(stretch.detections.value());
    std::ranges::move(stretch.detections.value(), std::back_inserter(observations.detections));
    std::ranges::move(stretch.motion.value(), std::back_inserter(observations.motion));
  }

  const Camera& camera_;
  SharedTools& shared_;
  Workload load_;
  Lazy<FrameReader> reader_;
  EmbeddingShelf shelf_;
  std::map<int, Detector> detectors_;  // By long side; each is compiled when first needed.
  ScanTools tools_;
  int long_side_px_ = 0;
  // Of the present stretch.
  Detector::Memory memory_;
  std::optional<int> damaged_frame_;
};

}  // namespace

std::string damage_warning(const Camera& camera, int frame) {
  const Footage& footage = *camera.footage;
  return worded("{}: is damaged, first near frame {}; people may be missed or misplaced there",
                footage.parts[footage.part_at(frame)].path.string(), frame + 1);
}

void note_damage(const Camera& camera, int frame, Observations& observations,
                 const Monitor& monitor) {
  if (!std::exchange(observations.met_damage, true)) monitor.warn(damage_warning(camera, frame));
}

EmbeddingKind embedding_kind(const Scene& scene, const std::vector<Observations>& observations,
                             const Models& models, const ObserveOptions& options) {
  EmbeddingKind kind;
  for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
    const auto first = std::ranges::find_if(observations[i].detections, [](const Detection& each) {
      return each.embedding != nullptr;
    });
    if (first == observations[i].detections.end()) continue;
    const EmbeddingKind own{
        must_embed(scene.cameras[i], options) ? models.embedder.value().source : "given",
        static_cast<int>(first->embedding->values().size())};
    if (kind.size != 0 && (own.embedder != kind.embedder || own.size != kind.size)) return {};
    kind = own;
  }
  return kind;
}

std::vector<Shard> shards_of(const Scene& scene, const Models& models,
                             const ObserveOptions& options) {
  std::vector<Shard> shards;
  for (const Camera& camera : scene.cameras) {
    if (must_detect(camera, options) || must_embed(camera, options) || must_follow(camera, options))
      std::ranges::move(Workload(camera, models, options).shards, std::back_inserter(shards));
  }
  return shards;
}

void observe_shard(const Shard& shard, const Scene& scene, const Models& models,
                   const ObserveOptions& options, const Hardware& hardware, Cache cache,
                   const Monitor& monitor) {
  const Camera& camera = scene.camera(shard.camera);
  SharedTools shared{models, options, hardware, std::move(cache), monitor};
  CameraObserver(camera, shared, [&](int frame) {
    monitor.report(
        {Stage::detect, camera.name,
         std::max(0.0, frame + 1.0 - shard.first_frame) / (shard.end_frame - shard.first_frame)});
  }).observe(&shard);
}

std::vector<Observations> observe(const Scene& scene, const Models& models,
                                  const ObserveOptions& options, const Hardware& hardware,
                                  Cache cache, const Monitor& monitor, StageSeconds* seconds) {
  StageSeconds unheeded;
  std::optional<StageTimer> timer(std::in_place, seconds == nullptr ? unheeded : *seconds,
                                  Stage::detect);

  SharedTools shared{models, options, hardware, cache, monitor};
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
      observations.push_back(CameraObserver(camera, shared, on_frame).observe());
      frames_done += camera.clock.frame_count;
    } else {
      observations.push_back(
          {*camera.given_boxes(), camera.given->motion.value_or(CameraMotion())});
    }
    // After the cache, so that drawing a mask never detects again.
    drop_unwanted(observations.back().detections, camera, options);
    if (!camera.footage) cache.new_shelf().take(observations.back().detections);
    monitor.throw_if_stopped();
  }
  timer.emplace(seconds == nullptr ? unheeded : *seconds, Stage::describe);
  Describer describer(models, hardware, std::move(cache), monitor);
  describe_for(scene, options, describer, observations, monitor);
  return observations;
}

}  // namespace floortrace
