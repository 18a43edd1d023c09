#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "core/scene/geometry.h"

namespace floortrace {

// A frame that decoding can start from.
struct Keyframe {
  int frame = 0;
  std::int64_t seek_stamp = 0;  // What to ask the container for, in the stream's time base.
  std::uint32_t checksum = 0;   // Of its pixels; used where the index has no stamps.
  bool operator==(const Keyframe&) const = default;
};

// A video file or an image folder, with the index that makes a frame's number mean one picture to
// the pipeline and the window alike.
struct Footage {
  std::filesystem::path path;
  // Of the content, so that caches outlive a move and notice a change.
  std::string fingerprint;
  // Upright, with square pixels.
  PictureSize size;
  int frame_count = 0;
  // Each frame's presentation stamp, rising. Empty where the container's cannot be trusted.
  std::vector<std::int64_t> stamps;
  std::vector<Keyframe> keyframes;
  bool operator==(const Footage&) const = default;
};

}  // namespace floortrace
