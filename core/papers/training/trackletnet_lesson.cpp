#include <algorithm>

#include "core/base/statistics.h"
#include "core/papers/training/lesson.h"
#include "core/papers/training/noisy_boxes.h"

namespace floortrace {
namespace {

using Piece = std::vector<Detection>;

// A short noisy run of a specimen from `index`, forwards or backwards.
Piece draw_piece(Sampler& sampler, const Specimen& specimen, int index, int step, bool with_looks) {
  const std::vector<Detection>& all = specimen.tracklet.detections;
  const FrameClock& clock = sampler.corpus().clock(specimen);
  const double length_s = 3 * square(sampler.share());
  const double noise = 0.06 * sampler.share();
  // Next to a break the person is half hidden, and the box is off in one direction.
  const Box slipped = as_detected(all[index], 0.15 * sampler.share(), sampler).box;
  Piece piece;
  for (int i = index; i >= 0 && i < std::ssize(all); i += step) {
    const double from_end_s =
        std::abs(clock.time_of(all[i].frame) - clock.time_of(all[index].frame));
    if (from_end_s > length_s) break;
    Detection& detection = piece.emplace_back(as_detected(all[i], noise, sampler));
    const double fading = std::exp(-from_end_s / 0.3);
    detection.box.left += fading * (slipped.left - all[index].box.left);
    detection.box.top += fading * (slipped.top - all[index].box.top);
    detection.box.height =
        std::max(2.0, detection.box.height + fading * (slipped.height - all[index].box.height));
    if (!with_looks) detection.embedding = nullptr;
  }
  if (step < 0) std::ranges::reverse(piece);
  return piece;
}

// A pair that the gate would let through, since only those are ever scored.
bool try_append_pair(Sampler& sampler, bool same, bool with_looks, int embedding_size,
                     Arrays& batch) {
  const int first = sampler.one_of(sampler.members());
  const std::optional<int> second = same ? first : sampler.rival_of(first);
  if (!second || (with_looks && sampler.embedded(first).empty())) return false;
  const Specimen& a = sampler.specimen(first);
  const Specimen& b = sampler.specimen(*second);
  const FrameClock& clock = sampler.corpus().clock(a);
  const CameraMotion& motion = sampler.corpus().motion.at(a.tracklet.camera);
  const int end = sampler.between(0, static_cast<int>(a.tracklet.detections.size()) - 1);
  const Detection& last = a.tracklet.detections[end];
  const int resumes =
      last.frame + 1 +
      static_cast<int>(kWindowLongestGapS * square(sampler.share()) * clock.rate_hz);
  const auto start =
      std::ranges::lower_bound(b.tracklet.detections, resumes, {}, &Detection::frame);
  if (b.tracklet.camera != a.tracklet.camera || start == b.tracklet.detections.end() ||
      clock.time_of(start->frame) - clock.time_of(last.frame) > kWindowLongestGapS ||
      !is_within_walking_reach(last, *start, clock, motion)) {
    return false;
  }
  const int stride = draw_stride(clock, sampler);
  const Piece earlier = draw_piece(sampler, a, end, -stride, with_looks);
  const Piece later = draw_piece(
      sampler, b, static_cast<int>(start - b.tracklet.detections.begin()), stride, with_looks);
  append_tracklet_pair(earlier, later, clock, motion, embedding_size, batch);
  batch[3].values.push_back(same ? 1 : 0);
  return true;
}

// Half with embeddings where there are any, so that it also serves where there are none.
Arrays draw_tracklet_pairs(Sampler& sampler, int count) {
  const int size = std::max(1, sampler.corpus().embedding_size());
  const bool has_looks = std::ranges::any_of(
      sampler.members(), [&](int each) { return !sampler.embedded(each).empty(); });
  Arrays batch(4);
  for (int i = 0; i < count; ++i) {
    sampler.until_found(worded("two people who come near each other"), [&] {
      return try_append_pair(sampler, i % 2 == 0, has_looks && i % 4 < 2, size, batch)
                 ? std::optional(true)
                 : std::nullopt;
    });
  }
  shape_tracklet_pairs(batch, count, size);
  batch[3].shape = {count};
  return batch;
}

class TrackletNetLesson : public Lesson {
 public:
  explicit TrackletNetLesson(Sampler& validation) {
    for (int i = 0; i < 12; ++i) examination_.push_back(draw_tracklet_pairs(validation, 64));
  }

  Plan plan() const override { return {1500, 0.003, worded("pairs judged rightly (%)")}; }
  Arrays batch(Sampler& training) override { return draw_tracklet_pairs(training, 32); }

  double score(const Network& network) const override {
    double right = 0;
    double count = 0;
    for (const Arrays& batch : examination_) {
      const std::vector<float> log_odds = network.infer(batch)[0].values;
      for (std::size_t i = 0; i < log_odds.size(); ++i, ++count)
        right += (log_odds[i] > 0) == (batch[3].values[i] > 0) ? 1 : 0;
    }
    return 100 * right / count;
  }

 private:
  std::vector<Arrays> examination_;
};

}  // namespace

std::unique_ptr<Lesson> trackletnet_lesson(Sampler& validation) {
  return std::make_unique<TrackletNetLesson>(validation);
}

}  // namespace floortrace
