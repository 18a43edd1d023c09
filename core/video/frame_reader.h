#pragma once

#include <functional>
#include <memory>

#include <opencv2/core/mat.hpp>

#include "core/scene/footage.h"
#include "core/video/frame.h"

namespace floortrace {

// Gives any frame exactly as reading in order would. Reading forwards is cheapest. One thread at a
// time may use it.
class FrameReader {
 public:
  // Pictures come at `size`.
  static std::unique_ptr<FrameReader> open(std::shared_ptr<const Footage> footage,
                                           PictureSize size);

  virtual ~FrameReader() = default;

  // A frame that cannot be decoded is plain grey. Throws FileError if its file has gone or changed.
  virtual Frame decode(int frame) = 0;
  // The same, but quicker for a keyframe if the frames just after it will not be read.
  virtual Frame decode_alone(int frame) { return decode(frame); }
  // As `decode`, but as upright BGR, in memory of its own.
  cv::Mat read(int frame) { return decode(frame).picture(); }
  // Whether the decoder has patched up a picture, or passed one over, since this was last asked.
  virtual bool take_damage() { return false; }
  // A promise that only such frames will be read, so that others need not be decoded. Breaking it
  // costs time, and nothing else.
  virtual void expect(const std::function<bool(int frame)>& /*is_wanted*/) {}
};

}  // namespace floortrace
