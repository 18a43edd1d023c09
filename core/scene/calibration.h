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
  // A disabled pair is kept, but left out of the fit.
  bool enabled = true;
  // Pairs of several cameras with the same number show one spot, which nobody has measured: its
  // place follows from those cameras. 0 for a spot whose place is given.
  int tie = 0;
  bool operator==(const PointPair&) const = default;
};

struct Calibration {
  // Where the pairs came from. Projects store these numbers.
  enum class Origin {
    user = 0,
    neighbour = 1,  // Transferred from a calibrated camera, through people whom both see.
    // Derived, directly or through neighbours, from people's heights. Its metres are approximate.
    heights = 2,
  };

  // The size of the picture that the pairs were clicked on.
  PictureSize size;
  std::vector<PointPair> pairs;
  // What a plane covers in the picture, by its name, where that is not just its pairs' hull.
  std::map<std::string, std::vector<Pixel>> outlines;
  // The frame that the pairs are valid for, in case the camera was knocked.
  int frame = 0;
  Origin origin = Origin::user;
  bool operator==(const Calibration&) const = default;
};

}  // namespace floortrace
