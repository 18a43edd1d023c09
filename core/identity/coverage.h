#pragma once

#include <map>
#include <vector>

#include "core/scene/scene.h"

namespace floortrace {

// Where on the floor the cameras see people, learned from where they have: a field of view says
// nothing of walls, nor of how far a detector reaches.
class Coverage {
 public:
  explicit Coverage(const std::vector<Tracklet>& tracklets);

  // Those that see the point, and are recording at the time.
  int cameras_at(FloorPoint point, double time_s, const Scene& scene) const;
  // How far a point is outside the hull of all that is seen, blind gaps included; 0 inside it.
  double metres_outside(FloorPoint point) const;

 private:
  std::map<std::pair<double, double>, std::vector<CameraId>> cameras_;  // By square metre.
  std::vector<FloorPoint> hull_;
};

}  // namespace floortrace
