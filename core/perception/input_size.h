#pragma once

#include <optional>
#include <vector>

#include "core/perception/options.h"
#include "core/scene/detection.h"

// How large a whole picture is made for the detector.
namespace floortrace {

// A model that takes any size searches pictures up to this large in one piece.
constexpr int kLargestInputPx = 960;

inline int rounded_up(int value, int multiple) {
  return (value + multiple - 1) / multiple * multiple;
}

// The smallest long side at which a picture of this size is searched.
int least_long_side(PictureSize picture, const DetectOptions& options);

// The smallest long side that leaves most of the people in `probed` tall enough to be found. None
// if there are too few to tell.
std::optional<int> choose_long_side(const std::vector<Detection>& probed, PictureSize picture,
                                    const DetectOptions& options);

}  // namespace floortrace
