#include <algorithm>

#include "core/papers/training/lesson.h"
#include "core/papers/training/noisy_boxes.h"
#include "core/tracking/box_filter.h"

namespace floortrace {
namespace {

constexpr int kWalkSteps = 14;

// A noisy walk, and for each of its steps where the person truly is a little later.
struct WalkExample {
  std::vector<Detection> seen;  // Against the background as it was at the start.
  std::vector<double> times_s;
  std::vector<double> ahead_s;
  std::vector<Box> later;
};

std::optional<WalkExample> draw_walk(Sampler& sampler) {
  const Specimen& specimen = sampler.specimen(sampler.one_of(sampler.members()));
  const std::vector<Detection>& all = specimen.tracklet.detections;
  const FrameClock& clock = sampler.corpus().clock(specimen);
  const CameraMotion& motion = sampler.corpus().motion.at(specimen.tracklet.camera);
  const int stride = draw_stride(clock, sampler);
  const double noise = 0.06 * sampler.share();
  const bool mirrored = sampler.share() < 0.5;
  const int first = sampler.between(0, static_cast<int>(all.size()) - 1);
  const auto steady = [&](Detection detection) {
    detection.box = motion_between(motion, detection.frame, all[first].frame)(detection.box);
    if (mirrored) detection.box.left = -detection.box.right();
    return detection;
  };
  WalkExample walk;
  for (int index = first; std::ssize(walk.seen) < kWalkSteps;
       index += stride * (sampler.share() < 0.1 ? 3 : 1)) {
    const int later =
        index +
        (sampler.share() < 0.5 ? stride : sampler.between(1, static_cast<int>(clock.rate_hz) + 1));
    if (later >= std::ssize(all)) return std::nullopt;
    walk.seen.push_back(as_detected(steady(all[index]), noise, sampler));
    walk.times_s.push_back(clock.time_of(all[index].frame));
    walk.ahead_s.push_back(clock.time_of(all[later].frame) - walk.times_s.back());
    walk.later.push_back(steady(all[later]).box);
  }
  return walk;
}

std::vector<WalkExample> draw_walks(Sampler& sampler, int count) {
  std::vector<WalkExample> walks;
  while (std::ssize(walks) < count)
    walks.push_back(
        sampler.until_found(worded("walk of some seconds"), [&] { return draw_walk(sampler); }));
  return walks;
}

Arrays batch_of_walks(const std::vector<WalkExample>& walks) {
  const auto count = std::ssize(walks);
  Arrays batch{{{count, kWalkSteps, kMotionInputs}, {}},
               {{2, count, kMotionState}, std::vector<float>(2 * count * kMotionState)},
               {{count, kWalkSteps}, {}},
               {{count, kWalkSteps, 4}, {}}};
  for (const WalkExample& walk : walks) {
    for (int step = 0; step < kWalkSteps; ++step) {
      const int before = std::max(0, step - 1);
      append_motion_step(walk.seen[before].box, walk.seen[step].box,
                         walk.times_s[step] - walk.times_s[before], batch[0].values);
      batch[2].values.push_back(static_cast<float>(walk.ahead_s[step]));
      for (const double moved : displacement(walk.seen[step].box, walk.later[step]))
        batch[3].values.push_back(static_cast<float>(moved));
    }
  }
  return batch;
}

class MotionLesson : public Lesson {
 public:
  explicit MotionLesson(Sampler& validation) : examination_(draw_walks(validation, 500)) {}

  Plan plan() const override {
    return {2500, 0.01, worded("share (%) of the centre's movement that is foreseen")};
  }
  Arrays batch(Sampler& training) override { return batch_of_walks(draw_walks(training, 32)); }

  double score(const Network& network) const override {
    const std::vector<float> outputs = network.infer(batch_of_walks(examination_))[0].values;
    return foreseen([&](std::size_t walk, int step) {
      const float* output = &outputs[(walk * kWalkSteps + step) * 8];
      const double ahead_s = examination_[walk].ahead_s[step];
      return Pixel{output[0] + output[4] * ahead_s, output[1] + output[5] * ahead_s};
    });
  }

  std::optional<double> rule_score() const override {
    return foreseen([this](std::size_t index, int step) {
      const WalkExample& walk = examination_[index];
      BoxFilter filter(walk.seen[0], {});
      for (int i = 1; i <= step; ++i) {
        filter.predict(walk.times_s[i] - walk.times_s[i - 1], {});
        filter.update(walk.seen[i]);
      }
      filter.predict(walk.ahead_s[step], {});
      const std::array<double, 4> moved = displacement(walk.seen[step].box, filter.box());
      return Pixel{moved[0], moved[1]};
    });
  }

 private:
  template <typename Predict>
  double foreseen(Predict predict) const {
    double missed = 0;
    double moved = 0;
    for (std::size_t walk = 0; walk < examination_.size(); ++walk) {
      for (int step = 0; step < kWalkSteps; ++step) {
        const std::array<double, 4> truth =
            displacement(examination_[walk].seen[step].box, examination_[walk].later[step]);
        missed += distance(predict(walk, step), Pixel{truth[0], truth[1]});
        moved += std::hypot(truth[0], truth[1]);
      }
    }
    return 100 * (1 - missed / moved);
  }

  std::vector<WalkExample> examination_;
};

}  // namespace

std::unique_ptr<Lesson> motion_lesson(Sampler& validation) {
  return std::make_unique<MotionLesson>(validation);
}

}  // namespace floortrace
