#pragma once

#include <map>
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
  // A disabled pair is kept, but has no say.
  bool enabled = true;
  bool operator==(const PointPair&) const = default;
};

struct Calibration {
  // The size of the picture that the pairs were clicked on.
  PictureSize size;
  std::vector<PointPair> pairs;
  // What a plane covers in the picture, by its name, where that is not just its pairs' hull.
  std::map<std::string, std::vector<Pixel>> outlines;
  bool operator==(const Calibration&) const = default;
};

}  // namespace floortrace
