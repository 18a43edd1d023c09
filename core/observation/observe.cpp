#include "core/observation/observe.h"

#include <algorithm>
#include <mutex>
#include <utility>

#include <fmt/core.h>

#include "core/base/warning_codes.h"
#include "core/base/worker_pool.h"
#include "core/observation/describe.h"
#include "core/observation/keys.h"
#include "core/observation/probe.h"
#include "core/observation/workload.h"
#include "core/perception/detector.h"
#include "core/perception/embedder.h"
#include "core/perception/preview.h"
#include "core/perception/scan.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

void drop_unwanted(std::vector<Detection>& detections, const Camera& camera,
                   const ObserveOptions& options) {
  std::erase_if(detections, [&](const Detection& detection) {
    return !options.span.holds(camera.clock.time_of(detection.frame)) ||
           std::ranges::any_of(camera.masks, [&](const auto& mask) {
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
  Lazy<Detector> detector{[this] {
    return std::make_unique<Detector>(models.detector.value(), options.detect, hardware);
  }};
  Lazy<Embedder> embedder{
      [this] { return std::make_unique<Embedder>(models.embedder.value(), hardware); }};
};

class CameraObserver {
 public:
  CameraObserver(const Camera& camera, SharedTools& shared, std::function<void(int frame)> on_frame)
      : camera_(camera),
        shared_(shared),
        load_(camera, shared.models, shared.options),
        reader_([this] { return open_reader(); }),
        spool_(shared.cache.new_spool()) {
    tools_.decode = [this](int frame) {
      Frame decoded = reader_.get().decode(frame);
      if (reader_.get().take_damage() && !damaged_frame_) damaged_frame_ = frame;
      return decoded;
    };
    tools_.make_search = [this](WorkerPool& pool) {
      const int side_px = long_side_px();
      return std::make_unique<PeopleSearch>(shared_.detector.get(), camera_.size, side_px,
                                            load_.detect, pool);
    };
    tools_.on_shot = [this, on_frame = std::move(on_frame)](Shot& shot) {
      on_frame(shot.frame);
      preview(shot);
    };
    tools_.crops_at_once = shared.hardware.batch_size();
    tools_.threads = shared.hardware.threads;
    if (!load_.embedder.empty()) {
      tools_.embed = [this](const std::vector<cv::Mat>& crops) {
        return shared_.embedder.get().embed(crops);
      };
      tools_.recall = [this](const Detection& detection) {
        return shared_.cache.find_embedding(load_.embedder, detection);
      };
    }
  }

  // With `only`, just that shard.
  Observations observe(const Shard* only = nullptr) {
    Observations observations{.motion = camera_.given->motion.value_or(CameraMotion()),
                              .stride = load_.stride};
    if (!load_.detector.empty() && !camera_.moving) observations.stirs.emplace();
    for (const Shard& shard : only == nullptr ? load_.shards : std::vector{*only}) {
      CropPicker picker(camera_.size, embed_options_of(shared_.options));
      for (int first = shard.first_frame, end = 0; first < shard.end_frame; first = end) {
        end = std::min(load_.end_of_piece(first, load_.stretch_frames), shard.end_frame);
        add_stretch(first, end, picker, observations);
      }
    }
    return observations;
  }

 private:
  std::unique_ptr<FrameReader> open_reader() const {
    std::unique_ptr<FrameReader> reader = FrameReader::open(camera_.footage, camera_.size);
    if (load_.stride > 1)
      reader->expect(
          [all = FrameStretch{.end_frame = camera_.clock.frame_count, .stride = load_.stride}](
              int frame) { return all.is_looked_at(frame); });
    return reader;
  }

  int long_side_px() {
    if (load_.detect.size_px > 0) return load_.detect.size_px;
    const std::string key = "detector size " + load_.detector;
    if (const std::optional<int> known = shared_.cache.find<int>(key)) return *known;
    // Loading the model and decoding each take one thread.
    auto detector = std::async(std::launch::async, [this] { return &shared_.detector.get(); });
    const std::vector<cv::Mat> pictures = sample_pictures(camera_, shared_.monitor);
    const int side =
        probe_long_side(pictures, *detector.get(), load_.detect, shared_.hardware.threads);
    shared_.cache.store(key, side);
    return side;
  }

  void preview(Shot& shot) {
    constexpr std::chrono::milliseconds kEvery(100);
    const auto now = std::chrono::steady_clock::now();
    if (!shared_.monitor.on_preview || shot.content.is_empty() || load_.detector.empty() ||
        now - previewed_at_ < kEvery)
      return;
    previewed_at_ = now;
    shared_.monitor.on_preview(
        {camera_.name, camera_.clock.time_of(shot.frame), shot.content.picture(), shot.detections});
  }

  std::vector<Detection> given_between(int first, int end) const {
    const std::vector<Detection>& all = *camera_.given_boxes();
    return {std::ranges::lower_bound(all, first, {}, &Detection::frame),
            std::ranges::lower_bound(all, end, {}, &Detection::frame)};
  }

  void add_stretch(int first, int end, CropPicker& picker, Observations& observations) {
    const TimeSpan& span = shared_.options.span;
    if (camera_.clock.time_of(end - 1) < span.from_s || camera_.clock.time_of(first) > span.to_s) {
      if (must_follow(camera_, shared_.options)) observations.motion.resize(end);
      return;
    }
    const std::string detections_key =
        floortrace::detections_key(load_.detector, first, end, load_.stride);
    const std::string motion_key =
        fmt::format("motion {} {}-{}/{}", footage_key(camera_), first, end, load_.stride);
    FrameStretch stretch{
        first, end,
        load_.detector.empty() ? given_between(first, end)
                               : shared_.cache.find<std::vector<Detection>>(detections_key),
        must_follow(camera_, shared_.options) ? shared_.cache.find<CameraMotion>(motion_key)
                                              : CameraMotion(),
        load_.stride};
    const std::string stirring_key = "stirring in " + detections_key;
    const std::string assumed_key = "assumed in " + detections_key;
    if (!load_.detector.empty() && stretch.detections) {
      auto stirs = shared_.cache.find<std::vector<Stir>>(stirring_key);
      const auto assumed = shared_.cache.find<std::vector<std::uint64_t>>(assumed_key);
      if (stirs && assumed) {
        stretch.stirs = std::move(*stirs);
        mark_as_assumed(*stretch.detections, *assumed);
      } else {
        stretch.detections.reset();
      }
    }
    damaged_frame_.reset();
    const bool had_detections = stretch.detections.has_value();
    const bool had_motion = stretch.motion.has_value();

    Cache::Batch batch;
    for (const Detection& detection : scan(stretch, camera_.clock, picker, tools_))
      batch.put_embedding(load_.embedder, detection);
    if (!had_detections) {
      batch.put(detections_key, stretch.detections.value());
      batch.put(assumed_key, assumed_among(stretch.detections.value()));
      batch.put(stirring_key, stretch.stirs);
    }
    if (observations.stirs)
      std::ranges::copy(stretch.stirs, std::back_inserter(*observations.stirs));
    if (!had_motion) batch.put(motion_key, stretch.motion.value());
    // Not cached, so that a sound copy of the footage is processed afresh.
    if (damaged_frame_) {
      note_damage(camera_, *damaged_frame_, observations, shared_.monitor);
    } else {
      shared_.cache.store(batch);
    }
    spool_.take(stretch.detections.value());
    std::ranges::move(stretch.detections.value(), std::back_inserter(observations.detections));
    std::ranges::move(stretch.motion.value(), std::back_inserter(observations.motion));
  }

  const Camera& camera_;
  SharedTools& shared_;
  Workload load_;
  Lazy<FrameReader> reader_;
  EmbeddingSpool spool_;
  ScanTools tools_;
  std::chrono::steady_clock::time_point previewed_at_;
  // In the present stretch.
  std::optional<int> damaged_frame_;
};

}  // namespace

Warning damage_warning(const Camera& camera, int frame) {
  const Footage& footage = *camera.footage;
  return Warning(WarningCode::concealed_damage, footage.parts[footage.part_at(frame)].path.string(),
                 frame + 1);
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
  // The first, and how many.
  const auto frames_of = [span = scene.recorded_part_of(options.span)](const Camera& camera) {
    const int first = camera.clock.nearest_frame(span.from_s);
    return std::pair(first, camera.footage ? camera.clock.nearest_frame(span.to_s) + 1 - first : 0);
  };
  double frames_in_all = 0;
  for (const Camera& camera : scene.cameras) frames_in_all += frames_of(camera).second;

  double frames_done = 0;
  std::vector<Observations> observations;
  for (const Camera& camera : scene.cameras) {
    if (camera.footage) {
      const auto [first, count] = frames_of(camera);
      const auto on_frame = [&, first = first, count = count](int frame) {
        const double done = frames_done + std::clamp(frame + 1 - first, 0, count);
        monitor.report({Stage::detect, camera.name, done / frames_in_all});
      };
      observations.push_back(CameraObserver(camera, shared, on_frame).observe());
      frames_done += count;
    } else {
      observations.push_back(
          {*camera.given_boxes(), camera.given->motion.value_or(CameraMotion())});
    }
    // Masks are applied after the cache, so that drawing one never runs the detector again.
    drop_unwanted(observations.back().detections, camera, options);
    if (!camera.footage) cache.new_spool().take(observations.back().detections);
    monitor.throw_if_stopped();
  }
  timer.emplace(seconds == nullptr ? unheeded : *seconds, Stage::describe);
  Describer describer(models, hardware, std::move(cache), monitor);
  describe_for(scene, options, describer, observations, monitor);
  return observations;
}

}  // namespace floortrace
