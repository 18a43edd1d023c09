#include "core/observation/describe.h"

#include <deque>

#include "core/base/worker_pool.h"
#include "core/observation/keys.h"
#include "core/perception/camera_motion.h"
#include "core/perception/embedder.h"
#include "core/perception/pose_estimator.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

std::vector<Detection*> dense_choice(const Camera& camera, Observations& seen,
                                     const EmbedOptions& options) {
  const auto slot = [&](int frame) {
    return std::floor((camera.clock.time_of(frame) - camera.clock.offset_s) * options.dense_hz +
                      1e-6);
  };
  std::vector<Detection*> chosen;
  for (Detection& detection : seen.detections) {
    const CutSides cut = cut_sides(detection.box, camera.size);
    const bool is_due = detection.frame == 0 ||
                        slot(detection.frame) != slot(std::max(0, detection.frame - seen.stride));
    if (detection.embedding ||
        (is_due && detection.score >= options.min_score && !cut.left && !cut.right))
      chosen.push_back(&detection);
  }
  return chosen;
}

}  // namespace

Describer::Describer(const Models& models, Hardware hardware, Cache cache, const Monitor& monitor)
    : models_(models),
      hardware_(std::move(hardware)),
      cache_(std::move(cache)),
      monitor_(monitor) {}

Describer::~Describer() = default;

bool Describer::is_sound(FrameReader& reader, int frame) {
  if (!reader.take_damage()) return true;
  damaged_frame_ = std::min(frame, damaged_frame_.value_or(frame));
  return false;
}

// `prepare` loads the model, if it comes to that, and returns what turns a crop into values.
template <typename Prepare>
std::vector<Describer::Values> Describer::describe(const Camera& camera,
                                                   const std::vector<Detection*>& boxes,
                                                   const ModelSpec& model, Prepare prepare) {
  constexpr std::size_t kStoredAtOnce = 500;
  const std::string source = description_key(camera, model.identity);
  std::vector<Values> found;
  std::vector<std::size_t> missing;
  EmbeddingSpool spool = cache_.new_spool();
  for (const Detection* box : boxes) {
    monitor_.throw_if_stopped();
    if (!found.emplace_back(spool.take(cache_.find_embedding(source, *box))))
      missing.push_back(found.size() - 1);
  }
  if (missing.empty()) return found;

  const auto compute = prepare();
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  Cache::Batch batch;
  std::deque<std::future<Values>> pending;
  WorkerPool pool(hardware_.threads);
  cv::Mat picture;
  bool is_sound_so_far = true;
  for (std::size_t started = 0, done = 0; done < missing.size();) {
    if (started < missing.size() && pending.size() < 4U * hardware_.threads) {
      const Detection& box = *boxes[missing[started]];
      if (started == 0 || box.frame != boxes[missing[started - 1]]->frame)
        picture = reader->read(box.frame);
      is_sound_so_far = is_sound(*reader, box.frame) && is_sound_so_far;
      pending.push_back(pool.submit([&compute, crop = crop_of(picture, box.box)] {
        return crop.empty() ? nullptr : compute(crop);
      }));
      ++started;
      continue;
    }
    const std::size_t index = missing[done++];
    found[index] = spool.take(pending.front().get());
    pending.pop_front();
    if (found[index])
      batch.put_embedding(
          source,
          {.frame = boxes[index]->frame, .box = boxes[index]->box, .embedding = found[index]});
    if (done % kStoredAtOnce == 0 || done == missing.size()) {
      if (is_sound_so_far) cache_.store(batch);
      batch = {};
    }
    monitor_.report({Stage::describe, camera.name,
                     static_cast<double>(done) / static_cast<double>(missing.size())});
  }
  return found;
}

void Describer::embed(const Camera& camera, const std::vector<Detection*>& boxes) {
  const ModelSpec& model = models_.embedder.value();
  const std::vector<Values> found = describe(camera, boxes, model, [&] {
    if (!embedder_) embedder_ = std::make_unique<Embedder>(model, hardware_);
    return [this](const cv::Mat& crop) { return embedder_->embed({crop}).front(); };
  });
  for (std::size_t i = 0; i < boxes.size(); ++i) boxes[i]->embedding = found[i];
}

void Describer::add_poses(const Camera& camera, const std::vector<Detection*>& boxes) {
  const ModelSpec& model = models_.keypoints.value();
  const std::vector<Values> found = describe(camera, boxes, model, [&] {
    if (!pose_estimator_) pose_estimator_ = std::make_unique<PoseEstimator>(model, hardware_);
    return [this](const cv::Mat& crop) { return hold_embedding(pose_estimator_->estimate(crop)); };
  });
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    if (found[i])
      boxes[i]->pose =
          std::make_shared<const Pose>(Pose{keypoints_from(found[i]->values()), std::nullopt});
  }
}

std::vector<Fundamental> Describer::epipolar_geometry(const Camera& camera) {
  const std::string key = "epipolar " + footage_key(camera);
  if (auto known = cache_.find<std::vector<Fundamental>>(key)) return std::move(*known);
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  std::vector<Fundamental> geometry(1);
  cv::Mat before = reader->read(0);
  bool is_all_sound = true;
  for (int frame = 1; frame < camera.clock.frame_count; ++frame) {
    monitor_.report(
        {Stage::describe, camera.name, static_cast<double>(frame) / camera.clock.frame_count});
    const cv::Mat after = reader->read(frame);
    is_all_sound = is_sound(*reader, frame) && is_all_sound;
    geometry.push_back(estimate_fundamental(std::exchange(before, after), after));
  }
  if (is_all_sound) cache_.store(key, geometry);
  return geometry;
}

void describe_for(const Scene& scene, const ObserveOptions& options, Describer& describer,
                  std::vector<Observations>& observations, const Monitor& monitor) {
  for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
    const Camera& camera = scene.cameras[i];
    if (!camera.footage || !options.embeds_densely) continue;
    const std::vector<Detection*> chosen = dense_choice(camera, observations[i], options.embed);
    if (must_embed(camera, options)) describer.embed(camera, chosen);
    if (options.needs_poses) describer.add_poses(camera, chosen);
    if (options.needs_epipolar_geometry && !observations[i].motion.empty())
      observations[i].epipolar = describer.epipolar_geometry(camera);
    if (const std::optional<int> frame = describer.take_damaged_frame())
      note_damage(camera, *frame, observations[i], monitor);
  }
}

}  // namespace floortrace
