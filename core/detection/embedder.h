#pragma once

#include "core/detection/engine.h"
#include "core/scene/detection.h"

namespace floortrace {

// Computes appearance embeddings for re-identification. Safe to call from several threads.
class Embedder {
 public:
  Embedder(const ModelSpec& model, const Hardware& hardware);

  // The crops are BGR, of any size, and not empty.
  std::vector<EmbeddingHandle> embed(const std::vector<cv::Mat>& crops) const;

 private:
  PictureSize input_;
  std::unique_ptr<Engine> engine_;
};

// A copy of the part of `box` that is inside the picture; empty if none is.
cv::Mat crop_of(const cv::Mat& picture, const Box& box);

// The crop at the size of an embedder's input.
cv::Mat fitted_to(const cv::Mat& crop, PictureSize input);

}  // namespace floortrace
