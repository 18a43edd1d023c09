#pragma once

#include <functional>
#include <memory>

#include <opencv2/core/mat.hpp>

#include "core/scene/footage.h"

namespace floortrace {

// Gives any frame exactly as reading in order would. Reading forwards is cheapest. One thread at a
// time may use it.
class FrameReader {
 public:
  // Pictures come at `size`. Throws FileError if the footage has gone or changed.
  static std::unique_ptr<FrameReader> open(std::shared_ptr<const Footage> footage,
                                           PictureSize size);

  virtual ~FrameReader() = default;

  // Upright BGR, in memory of its own. Throws FileError where the footage is damaged.
  virtual cv::Mat read(int frame) = 0;
  // Whether the decoder has patched up a picture, or passed one over, since this was last asked.
  virtual bool take_damage() { return false; }
  // A promise that only such frames will be read, so that others need not be decoded. Breaking it
  // costs time, and nothing else.
  virtual void expect(const std::function<bool(int frame)>& /*is_wanted*/) {}
};

}  // namespace floortrace
