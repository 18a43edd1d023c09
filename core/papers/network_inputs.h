#pragma once

#include <span>
#include <vector>

#include "core/networks/network.h"
#include "core/scene/clock.h"
#include "core/scene/detection.h"

// How detections become the networks' inputs, in training and in use alike. Each `append` adds one
// example to a batch, whose shape the caller sets.
namespace floortrace {

// Detections in time order.
using Sequence = std::vector<const Detection*>;

Sequence embedded_among(std::span<const Detection> detections);

// At most `most` of the detections, evenly spaced.
Sequence thinned(std::span<const Detection* const> all, std::size_t most = kLongestSequence);

void append_embeddings(const Sequence& sequence, std::vector<float>& values);
// 1 x L x D. The sequence must not be empty.
Array batch_of_one(const Sequence& sequence);

// Gives each detection that has an embedding its refined one.
void apply_appearance_head(const Network& head, std::span<Detection> detections);

// Centre, width and height of `to` less those of `from`, in heights.
std::array<double, 4> displacement(const Box& from, const Box& to);

// Appends the motion network's input for a step that took `seconds`. The camera's motion must be
// taken out already. For a track's first box, `seconds` is 0.
void append_motion_step(const Box& from, const Box& to, double seconds, std::vector<float>& values);

// TrackletNet's window has ten columns a second, and the earlier tracklet ends a quarter along it.
constexpr double kWindowRateHz = 10;
constexpr int kWindowJunction = 15;
constexpr double kWindowLongestGapS = 3.5;

// Adds to the boxes, embeddings and masks of `batch`. Embeddings of another size are left out.
void append_tracklet_pair(std::span<const Detection> earlier, std::span<const Detection> later,
                          const FrameClock& clock, const CameraMotion& motion,
                          std::size_t embedding_size, Arrays& batch);
void shape_tracklet_pairs(Arrays& batch, std::int64_t count, std::int64_t embedding_size);

// Whether somebody could have walked from one box to the other in the time.
bool is_within_walking_reach(const Detection& from, const Detection& to, const FrameClock& clock,
                             const CameraMotion& motion);

// Shoulders and hips with their scores, then the ears' scores.
void append_pose(const Keypoints& keypoints, std::vector<float>& values);

// Gives each detection that has keypoints its orientation.
void apply_orientation(const Network& classifier, std::span<Detection> detections);

}  // namespace floortrace
