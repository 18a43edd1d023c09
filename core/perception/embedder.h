#pragma once

#include "core/perception/engine.h"
#include "core/scene/detection.h"

namespace floortrace {

// Describes how a person looks. Safe to call from several threads.
class Embedder {
 public:
  Embedder(const ModelSpec& model, const Hardware& hardware);

  // `crop` is BGR, of any size.
  EmbeddingHandle embed(const cv::Mat& crop) const;

 private:
  PictureSize input_;
  Engine engine_;
};

// A copy of the part of `box` that is inside the picture; empty if none is.
cv::Mat crop_of(const cv::Mat& picture, const Box& box);

}  // namespace floortrace
