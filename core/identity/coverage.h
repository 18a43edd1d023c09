#pragma once

#include <map>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace {

// Where on the floor each camera sees people, learned from the tracklets. A field of view would not
// account for walls, or for the detector's range.
class Coverage {
 public:
  explicit Coverage(const std::vector<Tracklet>& tracklets);

  const std::vector<CameraId>& cameras_seeing(FloorPoint point) const;
  // How many cameras see the point and are recording at the time.
  int cameras_at(FloorPoint point, double time_s, const Scene& scene) const;
  // How far the point lies outside the convex hull of all that is seen; 0 inside, which includes
  // blind gaps between cameras.
  double metres_outside(FloorPoint point) const;

 private:
  std::map<std::pair<double, double>, std::vector<CameraId>> cameras_;  // By square metre.
  std::vector<FloorPoint> hull_;
};

}  // namespace floortrace
