#pragma once

#include <string>
#include <vector>

#include "core/detection/observe.h"

namespace floortrace {

// What is to be done to a camera with footage, and in which pieces.
struct Workload {
  Workload(const Camera& camera, const Models& models, const ObserveOptions& options);

  // The first piece gets one frame more, so that every piece ends on a frame that is searched.
  int end_of_piece(int first, int frames) const {
    return first + frames + (first == 0 && stride > 1 ? 1 : 0);
  }

  DetectOptions detect;
  std::string detector;  // Cache keys; empty where that model is not run.
  std::string embedder;
  int stride = 1;
  int stretch_frames = 0;
  std::vector<Shard> shards;
};

}  // namespace floortrace
