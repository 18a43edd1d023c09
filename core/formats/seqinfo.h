#pragma once

#include <filesystem>
#include <optional>

#include "core/scene/geometry.h"

namespace floortrace {

// Over four days at 25 frames a second.
constexpr int kMostFrames = 10'000'000;

// A camera folder's seqinfo.ini. Values that can be read from the footage are optional.
struct SequenceInfo {
  std::optional<double> rate_hz;
  std::optional<int> frame_count;
  std::optional<PictureSize> size;
  double offset_s = 0;
  bool moving = false;
};

// Throws FileError.
SequenceInfo read_seqinfo(const std::filesystem::path& file);

}  // namespace floortrace
