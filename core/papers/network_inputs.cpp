#include "core/papers/network_inputs.h"

#include <algorithm>

namespace floortrace {
namespace {

// Runs the network on the detections that `append` takes, a few at a time, and hands back each row.
template <typename Append, typename Use>
void apply_to_each(const Network& network, std::span<Detection> detections, Append append,
                   Use use) {
  constexpr std::size_t kBatch = 1024;
  for (std::size_t first = 0; first < detections.size(); first += kBatch) {
    Array input;
    std::vector<Detection*> taken;
    for (Detection& detection :
         detections.subspan(first, std::min(kBatch, detections.size() - first))) {
      if (append(detection, input.values)) taken.push_back(&detection);
    }
    if (taken.empty()) continue;
    input.shape = {std::ssize(taken), std::ssize(input.values) / std::ssize(taken)};
    const Array output = network.infer({input}).front();
    for (std::size_t i = 0; i < taken.size(); ++i)
      use(*taken[i], std::span(output.values).subspan(i * output.shape[1], output.shape[1]));
  }
}

// One tracklet as the window sees it: against the background as it was at `anchor_frame`.
class WindowSide {
 public:
  WindowSide(std::span<const Detection> detections, const FrameClock& clock,
             const CameraMotion& motion, int anchor_frame)
      : detections_(detections), clock_(clock), motion_(motion), anchor_frame_(anchor_frame) {}

  double start_s() const { return clock_.time_of(detections_.front().frame); }
  double end_s() const { return clock_.time_of(detections_.back().frame); }

  Box box_at(double time_s) const {
    const std::size_t after = index_at(time_s);
    const Detection& b = detections_[after];
    const Detection& a = detections_[after == 0 ? 0 : after - 1];
    const double span_s = clock_.time_of(b.frame) - clock_.time_of(a.frame);
    return blend(
        steady(a), steady(b),
        span_s > 0 ? std::clamp((time_s - clock_.time_of(a.frame)) / span_s, 0.0, 1.0) : 1);
  }

  // The nearest one; empty if there is none near.
  Embedding embedding_at(double time_s) const {
    constexpr std::size_t kFurthest = 60;
    const std::size_t middle = index_at(time_s);
    for (std::size_t step = 0; step < std::min(kFurthest, detections_.size()); ++step) {
      if (middle + step < detections_.size() && detections_[middle + step].embedding)
        return detections_[middle + step].embedding->values();
      if (step <= middle && detections_[middle - step].embedding)
        return detections_[middle - step].embedding->values();
    }
    return {};
  }

 private:
  std::size_t index_at(double time_s) const {
    return std::ranges::lower_bound(
               detections_.begin(), detections_.end() - 1, time_s, {},
               [this](const Detection& each) { return clock_.time_of(each.frame); }) -
           detections_.begin();
  }
  Box steady(const Detection& detection) const {
    return motion_between(motion_, detection.frame, anchor_frame_)(detection.box);
  }

  std::span<const Detection> detections_;
  const FrameClock& clock_;
  const CameraMotion& motion_;
  int anchor_frame_;
};

}  // namespace

Sequence embedded_among(std::span<const Detection> detections) {
  Sequence sequence;
  for (const Detection& detection : detections) {
    if (detection.embedding) sequence.push_back(&detection);
  }
  return sequence;
}

Sequence thinned(std::span<const Detection* const> all, std::size_t most) {
  const std::size_t length = std::min(all.size(), most);
  Sequence some(length);
  for (std::size_t i = 0; i < length; ++i) some[i] = all[(2 * i + 1) * all.size() / (2 * length)];
  return some;
}

void append_embeddings(const Sequence& sequence, std::vector<float>& values) {
  for (const Detection* each : sequence) {
    const Embedding embedding = each->embedding->values();
    values.insert(values.end(), embedding.begin(), embedding.end());
  }
}

Array batch_of_one(const Sequence& sequence) {
  Array batch;
  append_embeddings(sequence, batch.values);
  batch.shape = {1, std::ssize(sequence), std::ssize(batch.values) / std::ssize(sequence)};
  return batch;
}

void apply_appearance_head(const Network& head, std::span<Detection> detections) {
  apply_to_each(
      head, detections,
      [](const Detection& detection, std::vector<float>& values) {
        if (detection.embedding) append_embeddings({&detection}, values);
        return detection.embedding != nullptr;
      },
      [](Detection& detection, std::span<const float> row) {
        detection.embedding =
            refine_embedding(detection.embedding, unit_vector({row.begin(), row.end()}));
      });
}

std::array<double, 4> displacement(const Box& from, const Box& to) {
  return {(to.centre().x - from.centre().x) / from.height,
          (to.centre().y - from.centre().y) / from.height, (to.width - from.width) / from.height,
          (to.height - from.height) / from.height};
}

void append_motion_step(const Box& from, const Box& to, double seconds,
                        std::vector<float>& values) {
  // Between a distance and a speed, so that its size is much the same at any frame rate.
  for (const double moved : displacement(from, to))
    values.push_back(static_cast<float>(std::clamp(moved / (seconds + 0.1), -4.0, 4.0)));
  values.push_back(seconds > 0 ? static_cast<float>(std::log(seconds / 0.15)) : -3);
}

void append_tracklet_pair(std::span<const Detection> earlier, std::span<const Detection> later,
                          const FrameClock& clock, const CameraMotion& motion,
                          std::size_t embedding_size, Arrays& batch) {
  const WindowSide a(earlier, clock, motion, earlier.back().frame);
  const WindowSide b(later, clock, motion, earlier.back().frame);
  const int second_column =
      kWindowJunction +
      std::max(1, static_cast<int>(std::lround((b.start_s() - a.end_s()) * kWindowRateHz)));
  const auto grow = [&batch](std::size_t part, std::size_t count) {
    batch[part].values.resize(batch[part].values.size() + count);
    return std::span(batch[part].values).last(count);
  };
  const std::span<float> boxes = grow(0, 4 * kTrackletWindow);
  const std::span<float> looks = grow(1, embedding_size * kTrackletWindow);
  const std::span<float> masks = grow(2, 2 * kTrackletWindow);
  constexpr double kHalfColumnS = 0.5 / kWindowRateHz;
  for (int column = 0; column < kTrackletWindow; ++column) {
    const double in_a_s = a.end_s() + std::min(0, column - kWindowJunction) / kWindowRateHz;
    const double in_b_s = b.start_s() + std::max(0, column - second_column) / kWindowRateHz;
    if (in_a_s < a.start_s() - kHalfColumnS || in_b_s > b.end_s() + kHalfColumnS) continue;
    const double share = std::clamp(
        static_cast<double>(column - kWindowJunction) / (second_column - kWindowJunction), 0.0,
        1.0);
    masks[column] = share == 0 ? 1 : 0;
    masks[kTrackletWindow + column] = share == 1 ? 1 : 0;
    const std::array<double, 4> moved =
        displacement(earlier.back().box, blend(a.box_at(in_a_s), b.box_at(in_b_s), share));
    // People move far more across a picture than up it, or in size.
    for (int row = 0; row < 4; ++row)
      boxes[row * kTrackletWindow + column] = static_cast<float>((row == 0 ? 2 : 5) * moved[row]);
    const Embedding from = a.embedding_at(in_a_s);
    const Embedding to = b.embedding_at(in_b_s);
    if (from.size() != embedding_size || to.size() != embedding_size) continue;
    for (std::size_t i = 0; i < embedding_size; ++i)
      looks[column * embedding_size + i] = from[i] + static_cast<float>(share) * (to[i] - from[i]);
  }
}

void shape_tracklet_pairs(Arrays& batch, std::int64_t count, std::int64_t embedding_size) {
  batch[0].shape = {count, 4, kTrackletWindow};
  batch[1].shape = {count, kTrackletWindow, embedding_size};
  batch[2].shape = {count, 2, kTrackletWindow};
}

bool is_within_walking_reach(const Detection& from, const Detection& to, const FrameClock& clock,
                             const CameraMotion& motion) {
  constexpr double kFastestHeightsPerS = 1.2;
  constexpr double kSlackHeights = 0.6;
  const Box start = motion_between(motion, from.frame, to.frame)(from.box);
  const double reach =
      kSlackHeights + kFastestHeightsPerS * (clock.time_of(to.frame) - clock.time_of(from.frame));
  return distance(start.centre(), to.box.centre()) < reach * start.height &&
         std::abs(std::log(to.box.height / start.height)) < 0.7;
}

void append_pose(const Keypoints& keypoints, std::vector<float>& values) {
  for (const int part : {kLeftShoulder, kRightShoulder, kLeftHip, kRightHip}) {
    // A body is narrow, and its width is what tells the orientation.
    values.insert(values.end(), {8 * (keypoints[part].x - 0.5F), 2 * (keypoints[part].y - 0.4F),
                                 keypoints[part].score});
  }
  values.insert(values.end(), {keypoints[kLeftEar].score, keypoints[kRightEar].score});
}

void apply_orientation(const Network& classifier, std::span<Detection> detections) {
  apply_to_each(
      classifier, detections,
      [](const Detection& detection, std::vector<float>& values) {
        if (detection.pose) append_pose(detection.pose->keypoints, values);
        return detection.pose != nullptr;
      },
      [](Detection& detection, std::span<const float> row) {
        detection.pose = std::make_shared<const Pose>(
            Pose{detection.pose->keypoints,
                 static_cast<Orientation>(std::ranges::max_element(row) - row.begin())});
      });
}

}  // namespace floortrace
