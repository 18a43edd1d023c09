#pragma once

#include <memory>
#include <vector>

#include "core/scene/geometry.h"

namespace floortrace {

// How somebody looks, as a vector of length 1.
using Embedding = std::vector<float>;

// Scaled to length 1. Null for a vector of zeros, which says nothing about anybody.
std::shared_ptr<const Embedding> make_embedding(std::vector<float> values);

// 0 for the same direction, 1 for unrelated ones. The sizes must agree.
double cosine_distance(const Embedding& a, const Embedding& b);

struct Detection {
  int frame = 0;
  Box box;
  double score = 1;
  // Null for most boxes: only those that matter are embedded.
  std::shared_ptr<const Embedding> embedding;
};

// For each frame, the map of the background into it from the frame before. Empty for a camera
// that stands still.
using CameraMotion = std::vector<Affine>;

// The map of the background from one frame into another, earlier or later.
Affine motion_between(const CameraMotion& motion, int from_frame, int to_frame);

// All that tracking knows of one camera's pictures.
struct Observations {
  std::vector<Detection> detections;  // By frame.
  CameraMotion motion;
};

}  // namespace floortrace
