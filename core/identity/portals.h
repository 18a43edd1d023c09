#pragma once

#include <vector>

#include "core/identity/partition.h"
#include "core/scene/site_model.h"

namespace floortrace {

// A box at which somebody came into view or left it.
struct Threshold {
  CameraId camera{};
  Pixel place;
};

// A few for each camera, where the thresholds crowd together. Their counts are left at 0.
std::vector<Portal> find_portals(const std::vector<Threshold>& thresholds, const Scene& scene);

// The place among `portals` of that camera's nearest one; -1 if it has none.
int nearest_portal(const std::vector<Portal>& portals, const Threshold& threshold);

inline Threshold entry_of(const Segment& segment) {
  return {segment.camera(), segment.first_box().centre()};
}
inline Threshold exit_of(const Segment& segment) {
  return {segment.camera(), segment.last_box().centre()};
}

}  // namespace floortrace
