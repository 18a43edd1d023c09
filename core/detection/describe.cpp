#include "core/detection/describe.h"

#include <deque>
#include <set>

#include "core/base/worker_pool.h"
#include "core/detection/camera_motion.h"
#include "core/detection/embedder.h"
#include "core/detection/keys.h"
#include "core/detection/pose_estimator.h"
#include "core/detection/upright_views.h"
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
    if (detection.embedding || (is_due && detection.is_probable() &&
                                detection.score >= options.min_score && !cut.left && !cut.right))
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

cv::Mat Describer::crop_in(CameraId camera, const cv::Mat& picture, const Box& box) const {
  const auto fisheye = fisheyes_.find(camera);
  return fisheye == fisheyes_.end() ? crop_of(picture, box)
                                    : upright_crop_of(picture, box, fisheye->second);
}

// `prepare` loads the model, if it comes to that, and returns what turns crops into values.
template <typename Prepare>
std::vector<Describer::Values> Describer::describe(const Camera& camera,
                                                   const std::vector<Detection*>& boxes,
                                                   const ModelSpec& model, Prepare prepare) {
  constexpr std::size_t kStoredAtOnce = 500;
  const std::string source = description_key(camera, model.identity);
  std::vector<Values> found;
  std::vector<std::size_t> missing;
  if (!spools_.contains(source)) spools_.emplace(source, cache_.new_spool());
  EmbeddingSpool& spool = spools_.at(source);
  for (const Detection* box : boxes) {
    monitor_.throw_if_stopped();
    const Box inside = clipped(box->box, camera.size);
    if (!found.emplace_back(spool.take(cache_.find_embedding(source, *box))) &&
        std::min(inside.width, inside.height) > 1)
      missing.push_back(found.size() - 1);
  }
  if (missing.empty()) return found;

  const auto compute = prepare();
  std::unique_ptr<FrameReader> reader;
  std::set<int> frames;
  for (const std::size_t index : missing) frames.insert(boxes[index]->frame);
  bool is_sound_so_far = true;
  int shown_frame = -1;
  cv::Mat picture;
  const auto crop_for = [&](const Detection& box) {
    if (const auto kept = kept_crops_.find(place_of(box)); kept != kept_crops_.end())
      return kept->second;
    if (!reader) {
      reader = FrameReader::open(camera.footage, camera.size);
      reader->expect([&frames](int frame) { return frames.contains(frame); });
    }
    if (std::exchange(shown_frame, box.frame) != box.frame) picture = reader->read(box.frame);
    is_sound_so_far = is_sound(*reader, box.frame) && is_sound_so_far;
    return crop_in(camera.id, picture, box.box);
  };

  Cache::Batch batch;
  std::deque<std::future<std::vector<Values>>> pending;
  WorkerPool pool(hardware_.threads);
  for (std::size_t started = 0, done = 0; done < missing.size();) {
    if (started < missing.size() && pending.size() < 4U * hardware_.threads) {
      std::vector<cv::Mat> crops;
      while (started < missing.size() && crops.size() < hardware_.batch_size())
        crops.push_back(crop_for(*boxes[missing[started++]]));
      pending.push_back(pool.submit([&compute, crops] { return compute(crops); }));
      continue;
    }
    for (const Values& values : pending.front().get()) {
      const std::size_t index = missing[done++];
      found[index] = spool.take(values);
      if (found[index])
        batch.put_embedding(
            source,
            {.frame = boxes[index]->frame, .box = boxes[index]->box, .embedding = found[index]});
      if (done % kStoredAtOnce == 0 || done == missing.size()) {
        if (is_sound_so_far) cache_.store(batch);
        batch = {};
      }
    }
    pending.pop_front();
    monitor_.report({Stage::describe, camera.name,
                     static_cast<double>(done) / static_cast<double>(missing.size())});
  }
  return found;
}

void Describer::keep_crop(CameraId camera, const cv::Mat& picture, const Detection& box) {
  cv::Mat crop = crop_in(camera, picture, box.box);
  const PictureSize input = models_.embedder.value().size;
  if (crop.rows > input.height) crop = fitted_to(crop, input);
  kept_crops_[place_of(box)] = crop;
}

void Describer::embed(const Camera& camera, const std::vector<Detection*>& boxes) {
  const ModelSpec& model = models_.embedder.value();
  const std::vector<Values> found = describe(camera, boxes, model, [&] {
    if (!embedder_) embedder_ = std::make_unique<Embedder>(model, hardware_);
    return [this](const std::vector<cv::Mat>& crops) { return embedder_->embed(crops); };
  });
  for (std::size_t i = 0; i < boxes.size(); ++i) boxes[i]->embedding = found[i];
  kept_crops_.clear();
}

void Describer::add_poses(const Camera& camera, const std::vector<Detection*>& boxes) {
  const ModelSpec& model = models_.keypoints.value();
  const std::vector<Values> found = describe(camera, boxes, model, [&] {
    if (!pose_estimator_) pose_estimator_ = std::make_unique<PoseEstimator>(model, hardware_);
    return [this](const std::vector<cv::Mat>& crops) {
      std::vector<Values> poses(crops.size());
      std::ranges::transform(crops, poses.begin(), [this](const cv::Mat& crop) {
        return hold_embedding(pose_estimator_->estimate(crop));
      });
      return poses;
    };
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

void describe_for_method(const Camera& camera, const ObserveOptions& options, Describer& describer,
                         Observations& seen) {
  if (!camera.footage || !options.embeds_densely) return;
  const std::vector<Detection*> chosen = dense_choice(camera, seen, options.embed);
  if (must_embed(camera, options)) describer.embed(camera, chosen);
  if (options.needs_poses) describer.add_poses(camera, chosen);
  if (options.needs_epipolar_geometry && !seen.motion.empty())
    seen.epipolar = describer.epipolar_geometry(camera);
}

}  // namespace floortrace
