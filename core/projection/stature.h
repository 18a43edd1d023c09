#pragma once

#include <vector>

#include "core/projection/viewpoint.h"

namespace floortrace {

// How one person's boxes are to be read.
struct Stature {
  Build build;
  // Their legs are hidden throughout, so that every box ends above the floor.
  bool lacks_legs = false;
};

// Whether the head's place in the picture tells how far away somebody is. From a camera at head
// height all heads are level.
bool head_tells_distance(const Viewpoint& view);

// From the boxes of one tracklet. A short box has three readings: a child's is narrow too; that of
// somebody behind a counter is as wide as anybody's who stands nearer; and that of somebody in a
// wheelchair is wide, but stays as short wherever they go.
Stature stature_of(const Viewpoint& view, const std::vector<Box>& boxes);

}  // namespace floortrace
