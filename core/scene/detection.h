#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/scene/clock.h"
#include "core/scene/embedding.h"
#include "core/scene/geometry.h"

namespace floortrace {

// x and y run from 0 to 1 over a square about the box.
struct Keypoint {
  float x = 0;
  float y = 0;
  float score = 0;
};

// In COCO's order. BodyPart names the keypoints that are used.
using Keypoints = std::array<Keypoint, 17>;
enum BodyPart { kLeftEar = 3, kRightEar, kLeftShoulder, kRightShoulder, kLeftHip = 11, kRightHip };

// Which way somebody faces, as the camera sees it.
enum class Orientation { front, back, left, right };

struct Pose {
  Keypoints keypoints;
  std::optional<Orientation> orientation;
};

struct Detection {
  int frame = 0;
  Box box;
  double score = 1;
  // Null for most boxes: only those that matter are embedded.
  EmbeddingHandle embedding;
  // Null unless the method asks for it.
  std::shared_ptr<const Pose> pose;
  // Whether the user drew the box. No run makes or stores such a box.
  bool is_drawn = false;
  // Whether nothing moved there, so that the search did not look, and the box is taken from the
  // frames around it. Only tracklets have such boxes.
  bool is_assumed = false;
  // What its score is worth in its camera: the chance that it is on somebody. It is not stored.
  float probability = 1;
  // The id of its imported track, from 1; 0 for none. Results do not store it.
  int track = 0;

  bool is_probable() const { return probability >= 0.5; }
};

// The box at any frame: interpolated between two detections, or else that of the nearer end.
// `detections` are sorted by frame.
Box box_between(const std::vector<Detection>& detections, int frame);

// Non-maximum suppression: strongest first, without the weaker of any two that overlap by more than
// `max_overlap`.
std::vector<Detection> without_doubles(std::vector<Detection> found, double max_overlap);

// The indices of the assumed boxes, for storing them, and the way back. An index out of range is
// ignored.
std::vector<std::uint64_t> assumed_among(const std::vector<Detection>& detections);
void mark_as_assumed(std::vector<Detection>& detections, const std::vector<std::uint64_t>& indices);

// The items from frame `first` to frame `last`, both included. `items` are sorted by frame.
template <typename Items>
std::span<const typename Items::value_type> within(const Items& items, int first, int last) {
  using Item = typename Items::value_type;
  const auto begin = std::ranges::lower_bound(items, first, {}, &Item::frame);
  return {begin, std::ranges::upper_bound(begin, items.end(), last, {}, &Item::frame)};
}

// For each frame, the map of the background into it from the frame before. Empty for a camera
// that stands still.
using CameraMotion = std::vector<Affine>;

// The map of the background from one frame into another, earlier or later.
Affine motion_between(const CameraMotion& motion, int from_frame, int to_frame);

// A fundamental matrix, by rows. It maps a pixel of the frame before to its epipolar line in this
// frame; all zeros where it is unknown.
using Fundamental = std::array<double, 9>;

// A sample of the movement in a fixed camera's picture.
struct Stir {
  int frame = 0;
  Pixel place;
  Box figure;  // The whole of what moves there.
  // The moving area that it stands for, as a share of the picture, times seconds.
  double amount = 0;
};

// Leaves and a clock's digits are smaller. Width tells nothing: people in a row are one figure.
bool could_be_people(const Box& figure, PictureSize picture);

// Where one frame was searched for people. Nothing has moved elsewhere.
struct SearchedFrame {
  int frame = 0;
  std::vector<Box> areas;
  // How a fixed camera's view has moved since the searched frame before. None while it keeps still,
  // and the identity where it has changed in a way that could not be followed.
  std::optional<Affine> view_step;

  // Whether somebody with that box could have been found.
  bool covers(const Box& box) const;
};

// What our own search has made of a stretch of frames. All are by frame.
struct Findings {
  std::vector<Detection> detections;
  std::vector<SearchedFrame> searches;
  std::vector<Stir> stirs;
};

// All that tracking knows of one camera's pictures.
struct Observations {
  std::vector<Detection> detections;  // By frame.
  CameraMotion motion;
  std::vector<SearchedFrame> searches;     // By frame; empty for given boxes.
  std::vector<Fundamental> epipolar;       // For each frame; empty unless the method asks for it.
  std::vector<FrameSpan> off_floor;        // The frames that the point pairs do not hold for.
  int stride = 1;                          // One frame in this many was searched for people.
  std::optional<std::vector<Stir>> stirs;  // None unless our own search has watched a fixed camera.
  bool met_damage = false;                 // The decoder concealed errors in some pictures.
};

}  // namespace floortrace
