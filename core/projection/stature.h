#pragma once

#include <vector>

#include "core/projection/viewpoint.h"

namespace floortrace {

// One person's size, and whether their boxes show all of them.
struct Stature {
  Build build;
  // Their legs are hidden throughout, so that every box ends above the floor.
  bool lacks_legs = false;
};

// Whether the head's place in the picture tells how far away somebody is. From a camera at head
// height all heads are level.
bool head_tells_distance(const Viewpoint& view);

// Estimates from the boxes of one tracklet. A short box has three explanations. A child's box is
// narrow too. The box of somebody behind a counter is as wide as that of a nearer person. The box
// of somebody in a wheelchair is wide, and equally short everywhere.
Stature stature_of(const Viewpoint& view, const std::vector<Box>& boxes);

}  // namespace floortrace
