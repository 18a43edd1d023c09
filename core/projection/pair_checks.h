#pragma once

#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/scene/calibration.h"

namespace floortrace {

// The pairs determine no projection. The message gives the cause; the caller adds the file or
// camera.
class CalibrationError : public Error {
 public:
  using Error::Error;
};

struct PlanePairs {
  std::string name;  // Empty for the main floor.
  std::vector<PointPair> pairs;
};

// Groups the enabled pairs by plane, in order of first mention. A pair on an edge is in both of its
// planes.
std::vector<PlanePairs> pairs_by_plane(const std::vector<PointPair>& pairs);

// The convex hull of the pairs' pixels.
std::vector<Pixel> hull_of(const std::vector<PointPair>& pairs);

// Throws CalibrationError unless there are four pairs of which no three lie on a line.
void require_spread(const PlanePairs& plane);

}  // namespace floortrace
