#include "core/detection/observe.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "core/base/warning_codes.h"
#include "core/detection/camera_motion.h"
#include "core/detection/crops.h"
#include "core/detection/describe.h"
#include "core/detection/detector.h"
#include "core/detection/fisheye.h"
#include "core/detection/keys.h"
#include "core/detection/preview.h"
#include "core/detection/scan.h"
#include "core/detection/survey.h"
#include "core/detection/taught.h"
#include "core/detection/workload.h"
#include "core/tracking/belief.h"
#include "core/tracking/repeated_boxes.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

void drop_unwanted(Observations& seen, const Camera& camera, const ObserveOptions& options) {
  std::erase_if(seen.detections, [&](const Detection& detection) {
    return !options.span.holds(camera.clock.time_of(detection.frame)) ||
           camera.is_masked(detection.box.centre());
  });
  std::erase_if(seen.searches, [&](const SearchedFrame& search) {
    return !options.span.holds(camera.clock.time_of(search.frame));
  });
  if (options.embed.enabled) return;
  for (Detection& detection : seen.detections) detection.embedding = nullptr;
}

struct SharedTools {
  const Models& models;
  const ObserveOptions& options;
  const Hardware& hardware;
  Cache cache;
  const Monitor& monitor;
  std::shared_future<Detector> detector = lazy_detector([this] { return models.detector.value(); });
  // Embedding is part of each stretch, and has no progress of its own.
  Monitor quiet{.should_stop = monitor.should_stop};
  Describer describer{models, hardware, cache, quiet};

  // Loaded when it is first wanted: a run that finds all in the cache loads nothing.
  std::shared_future<Detector> lazy_detector(std::function<ModelSpec()> model) const {
    return std::async(std::launch::deferred, [this, model = std::move(model)] {
      return Detector(model(), options.detect, hardware);
    });
  }
};

// Finds one camera's boxes, motion and embeddings, a stretch at a time.
class CameraObserver {
 public:
  CameraObserver(const Camera& camera, SharedTools& shared, std::function<void(int frame)> on_frame)
      : camera_(camera), shared_(shared), load_(camera, shared.models, shared.options) {
    if (camera.taught)
      detector_ = shared.lazy_detector(
          [this] { return detector_for(camera_, shared_.models.detector.value()); });
    tools_.decode = [this](int frame) { return decode(frame); };
    tools_.on_frame = [this, on_frame = std::move(on_frame)](int frame, Frame& content,
                                                             const std::vector<Detection>& found) {
      on_frame(frame);
      preview(frame, content, found);
      if (load_.embedder.empty()) return;
      for (const Detection* each :
           crop_candidates(found, camera_, load_.stride, shared_.options.embed))
        shared_.describer.keep_crop(camera_.id, content.picture(), *each);
    };
    tools_.threads = shared.hardware.threads;
    if (by_pairs_) shared.describer.set_fisheye(camera.id, *by_pairs_);
    if (const auto surveyed = shared.cache.find<Fisheye>("fisheye " + load_.detector))
      unroll_as(*surveyed);
  }

  // With `only`, just that shard.
  Observations observe(const Shard* only = nullptr) {
    Observations seen{.motion = camera_.given->motion.value_or(CameraMotion()),
                      .stride = load_.stride};
    if (load_.detector.empty()) {
      seen.detections = *camera_.given_boxes();
      shared_.cache.new_spool().take(seen.detections);
      if (!camera_.tracks) seen.stride = stride_of(seen.detections);
    } else if (!camera_.moving) {
      seen.stirs.emplace();
    }
    for (const Shard& shard : only == nullptr ? load_.shards : std::vector{*only}) {
      for (int first = shard.first_frame, end = 0; first < shard.end_frame; first = end) {
        end = std::min(load_.end_of_piece(first, load_.stretch_frames), shard.end_frame);
        add_stretch({first, end, load_.stride}, seen);
      }
    }
    return seen;
  }

 private:
  Frame decode(int frame) {
    if (!reader_) {
      reader_ = FrameReader::open(camera_.footage, camera_.size);
      if (load_.stride > 1)
        reader_->expect([all = FrameStretch{0, camera_.clock.frame_count, load_.stride}](int each) {
          return all.is_looked_at(each);
        });
    }
    Frame decoded = reader_->decode(frame);
    if (reader_->take_damage() && !damaged_frame_) damaged_frame_ = frame;
    return decoded;
  }

  Survey survey() {
    if (camera_.taught) return survey_as_taught(*camera_.taught, camera_.size);
    const std::string key = "survey " + load_.detector;
    if (const std::optional<Survey> known = shared_.cache.find<Survey>(key)) return *known;
    // Loading the model and decoding each take one thread.
    const auto loading = std::async(std::launch::async, [model = detector_] { model.wait(); });
    std::vector<cv::Mat> pictures = survey_pictures(camera_, load_.detect, shared_.monitor);
    const int threads = shared_.hardware.threads;
    const std::optional<Fisheye> fisheye =
        by_pairs_ ? by_pairs_ : fisheye_of_image_circle(pictures);
    if (fisheye && gains_by_unrolling(pictures, {*fisheye, camera_.size}, detector_.get(),
                                      load_.detect, threads)) {
      shared_.cache.store("fisheye " + load_.detector, *fisheye);
      pictures = unroll_as(*fisheye).unrolled(pictures);
    }
    const Survey made = survey_of(pictures, detector_.get(), load_.detect, threads);
    shared_.cache.store(key, made);
    return made;
  }

  const UprightViews& unroll_as(const Fisheye& fisheye) {
    shared_.describer.set_fisheye(camera_.id, fisheye);
    if (!tools_.upright_views) load_.detect = for_unrolled(load_.detect);
    return tools_.upright_views.emplace(fisheye, camera_.size);
  }

  void preview(int frame, Frame& content, const std::vector<Detection>& found) {
    constexpr std::chrono::milliseconds kEvery(100);
    const auto now = std::chrono::steady_clock::now();
    if (!shared_.monitor.on_preview || content.is_empty() || now - previewed_at_ < kEvery) return;
    previewed_at_ = now;
    shared_.monitor.on_preview(
        {camera_.name, camera_.clock.time_of(frame), content.picture(), found});
  }

  template <typename Make>
  std::invoke_result_t<Make> cached(const std::string& key, Observations& seen, Make make) {
    if (auto known = shared_.cache.find<std::invoke_result_t<Make>>(key)) return std::move(*known);
    damaged_frame_.reset();
    auto made = make();
    // Not cached, so that a sound copy of the footage is processed afresh.
    if (damaged_frame_) {
      note_damage(camera_, *damaged_frame_, seen, shared_.monitor);
      shared_.describer.drop_crops();
    } else {
      shared_.cache.store(key, made);
    }
    return made;
  }

  void add_stretch(const FrameStretch& stretch, Observations& seen) {
    const auto [first, end, stride] = stretch;
    const TimeSpan& span = shared_.options.span;
    const bool is_wanted =
        camera_.clock.time_of(end - 1) >= span.from_s && camera_.clock.time_of(first) <= span.to_s;
    if (is_wanted && !load_.detector.empty()) {
      Findings findings = cached(detections_key(load_.detector, first, end, stride), seen, [&] {
        const Survey surveyed = survey();
        const SearchPlan plan(surveyed,
                              tools_.upright_views ? tools_.upright_views->size() : camera_.size,
                              load_.detect);
        return search_stretch(stretch, camera_, plan, detector_.get(), load_.detect, tools_);
      });
      if (!camera_.given->motion && !must_follow(camera_, shared_.options))
        add_view_steps(findings.searches, camera_.clock.frame_count, seen.motion);
      std::ranges::move(findings.detections, std::back_inserter(seen.detections));
      std::ranges::move(findings.searches, std::back_inserter(seen.searches));
      if (seen.stirs) std::ranges::copy(findings.stirs, std::back_inserter(*seen.stirs));
    }
    if (must_follow(camera_, shared_.options)) seen.motion.resize(end);
    if (is_wanted && must_follow(camera_, shared_.options)) {
      std::ranges::copy(
          cached(fmt::format("motion {} {}-{}/{}", footage_key(camera_), first, end, stride), seen,
                 [&] { return follow_stretch(stretch, tools_); }),
          seen.motion.begin() + first);
    }
    if (!is_wanted || load_.embedder.empty()) return;
    shared_.describer.embed(
        camera_, choose_crops(seen, {first, end}, camera_, embed_options_of(shared_.options)));
    if (const std::optional<int> frame = shared_.describer.take_damaged_frame())
      note_damage(camera_, *frame, seen, shared_.monitor);
    Frame unshown;
    tools_.on_frame(end - 1, unshown, {});
  }

  const Camera& camera_;
  SharedTools& shared_;
  Workload load_;
  std::optional<Fisheye> by_pairs_ = fisheye_of_pairs(camera_);
  std::shared_future<Detector> detector_ = shared_.detector;
  std::unique_ptr<FrameReader> reader_;
  ScanTools tools_;
  std::chrono::steady_clock::time_point previewed_at_;
  std::optional<int> damaged_frame_;  // In the present stretch.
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
      cache.new_spool().take(observations.back().detections);
      if (!camera.tracks) observations.back().stride = stride_of(observations.back().detections);
    }
    monitor.throw_if_stopped();
  }
  timer.emplace(seconds == nullptr ? unheeded : *seconds, Stage::describe);
  Describer describer(models, hardware, std::move(cache), monitor);
  for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
    const Camera& camera = scene.cameras[i];
    Observations& seen = observations[i];
    // Masks are applied last, so that drawing one never runs a model again.
    drop_unwanted(seen, camera, options);
    drop_repeated_boxes(camera, seen);
    weigh_scores(camera, seen, monitor);
    describe_for_method(camera, options, describer, seen);
    if (const std::optional<int> frame = describer.take_damaged_frame())
      note_damage(camera, *frame, seen, monitor);
  }
  return observations;
}

}  // namespace floortrace
