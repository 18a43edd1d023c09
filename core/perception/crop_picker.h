#pragma once

#include <span>
#include <vector>

#include "core/perception/options.h"
#include "core/scene/detection.h"

namespace floortrace {

// Chooses the boxes worth embedding, since each costs about as much as detecting a frame: a clear
// view of each newcomer, one after each crossing, and ever fewer in between. It tracks boxes only
// roughly, so that it can choose while the frame is still in memory.
class CropPicker {
 public:
  CropPicker(PictureSize picture, const EmbedOptions& options)
      : picture_(picture), options_(options) {}

  // Indices into one frame's detections. Call it for the frames in order.
  std::vector<int> pick(std::span<const Detection> detections, double time_s);

 private:
  struct Trail {
    Box box;
    double seen_s = 0;
    double due_s = 0;  // When its next clear view is wanted.
    double embedded_s = 0;
    int clear_looks = 0;  // Clear views embedded since its last crossing.
  };

  std::vector<int> follow(std::span<const Detection> detections, double time_s);
  double hidden_share(std::span<const Detection> detections, const Detection& subject,
                      bool by_nearer_only) const;

  PictureSize picture_;
  EmbedOptions options_;
  std::vector<Trail> trails_;
};

}  // namespace floortrace
