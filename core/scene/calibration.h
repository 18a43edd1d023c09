#pragma once

#include <string>
#include <vector>

#include "core/scene/geometry.h"

namespace floortrace {

// One spot on the ground, as the camera sees it and on the floor.
struct PointPair {
  Pixel pixel;
  FloorPoint floor;
  // The planes that it lies on: two for a pair on an edge, none for the unnamed main floor.
  std::vector<std::string> planes;
  bool operator==(const PointPair&) const = default;
};

struct Calibration {
  // The size of the picture that the pairs were clicked on.
  PictureSize size;
  std::vector<PointPair> pairs;
  bool operator==(const Calibration&) const = default;
};

}  // namespace floortrace
