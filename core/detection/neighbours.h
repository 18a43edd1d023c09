#pragma once

#include <vector>

#include "core/scene/detection.h"

namespace floortrace {

// A detector often puts one sure box on two people who stand close, and only faint ones on each.
// This drops such boxes from one frame's, and hands their scores on to the two. Strongest first.
std::vector<Detection> with_neighbours_parted(const std::vector<Detection>& found);

}  // namespace floortrace
