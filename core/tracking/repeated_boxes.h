#pragma once

#include "core/scene/scene.h"

namespace floortrace {

// A slow camera is often brought up to a usual rate by repeating each picture. People then stand
// and leap by turns, which no motion model expects. Where the boxes show that, this drops the
// repeats, as if their frames had not been searched. Other footage is left as it is.
void drop_repeated_boxes(const Camera& camera, Observations& seen);

}  // namespace floortrace
