#include <algorithm>

#include "core/papers/fused_feature.h"
#include "core/papers/training/lesson.h"

namespace floortrace {
namespace {

// People mostly face the way they walk, which labels a pose at no cost. None for a slow or slanting
// walk.
std::optional<Orientation> walking_direction(const Specimen& specimen, int index,
                                             const FrameClock& clock) {
  const std::vector<Detection>& all = specimen.tracklet.detections;
  const int reach = std::max(1, static_cast<int>(0.6 * clock.rate_hz));
  if (index < reach || index + reach >= std::ssize(all)) return std::nullopt;
  const Box& before = all[index - reach].box;
  const Box& after = all[index + reach].box;
  const double per_s = 1 / (all[index].box.height * (clock.time_of(all[index + reach].frame) -
                                                     clock.time_of(all[index - reach].frame)));
  const double across = (after.centre().x - before.centre().x) * per_s;
  // Coming nearer, the feet go down the picture and the box grows.
  const double nearer = (after.bottom() - before.bottom() + after.height - before.height) * per_s;
  if (std::abs(across) > 0.35 && std::abs(across) > 4 * std::abs(nearer))
    return across < 0 ? Orientation::left : Orientation::right;
  if (std::abs(across) < 0.25 && std::abs(nearer) > 0.08)
    return nearer > 0 ? Orientation::front : Orientation::back;
  return std::nullopt;
}

Keypoints with_sides_exchanged(Keypoints keypoints) {
  for (std::size_t left = 1; left < keypoints.size(); left += 2)
    std::swap(keypoints[left], keypoints[left + 1]);
  return keypoints;
}

// A mirror exchanges left and right. With `may_turn`, a front view also stands in for a back view,
// and the other way: otherwise the network learns which of the few cameras people walk away from.
std::optional<Keypoints> draw_pose(Sampler& sampler, Orientation wanted, bool may_turn) {
  constexpr double kSmallestPx = 50;
  const Specimen& specimen = sampler.specimen(sampler.one_of(sampler.members()));
  const Camera& camera = sampler.corpus().scene.camera(specimen.tracklet.camera);
  const int index = sampler.between(0, static_cast<int>(specimen.tracklet.detections.size()) - 1);
  const Detection& detection = specimen.tracklet.detections[index];
  if (!detection.pose || !is_unoccluded(detection) || camera.moving ||
      detection.box.height < kSmallestPx)
    return std::nullopt;
  const std::optional<Orientation> found = walking_direction(specimen, index, camera.clock);
  const bool is_sideways = wanted >= Orientation::left;
  if (!found || (*found >= Orientation::left) != is_sideways ||
      (found != wanted && !is_sideways && !may_turn))
    return std::nullopt;

  Keypoints keypoints = detection.pose->keypoints;
  if (found != wanted && !is_sideways) keypoints = with_sides_exchanged(keypoints);
  if (is_sideways ? found == wanted : sampler.share() < 0.5) return keypoints;
  for (Keypoint& keypoint : keypoints) keypoint.x = 1 - keypoint.x;
  return with_sides_exchanged(keypoints);
}

// As many of each orientation.
Arrays draw_poses(Sampler& sampler, int count, bool may_turn) {
  Arrays batch{{{count, kPoseInputs}, {}}, {{count}, {}}};
  for (int i = 0; i < count; ++i) {
    const auto wanted = static_cast<Orientation>(i % 4);
    append_pose(sampler.until_found(
                    worded("people walking in every direction before a still camera, with footage"),
                    [&] { return draw_pose(sampler, wanted, may_turn); }),
                batch[0].values);
    batch[1].values.push_back(static_cast<float>(wanted));
  }
  return batch;
}

class OrientationLesson : public Lesson {
 public:
  explicit OrientationLesson(Sampler& validation)
      : examination_(draw_poses(validation, 800, false)) {}

  Plan plan() const override {
    return {600, 0.002, worded("agreement (%) with the direction of walking, where chance is 25")};
  }

  Arrays batch(Sampler& training) override {
    Arrays batch = draw_poses(training, 64, true);
    for (float& value : batch[0].values) value += static_cast<float>(0.06 * training.noise());
    return batch;
  }

  double score(const Network& network) const override {
    const std::vector<float> outputs = network.infer(examination_)[0].values;
    const std::vector<float>& truth = examination_[1].values;
    double right = 0;
    for (std::size_t i = 0; i < truth.size(); ++i) {
      const auto row = std::span(outputs).subspan(4 * i, 4);
      right += std::ranges::max_element(row) - row.begin() == std::lround(truth[i]) ? 1 : 0;
    }
    return 100 * right / static_cast<double>(truth.size());
  }

 private:
  Arrays examination_;
};

}  // namespace

std::unique_ptr<Lesson> orientation_lesson(Sampler& validation) {
  return std::make_unique<OrientationLesson>(validation);
}

}  // namespace floortrace
