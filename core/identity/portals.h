#pragma once

#include <vector>

#include "core/identity/partition.h"
#include "core/scene/site_model.h"

namespace floortrace {

// Where in a camera's picture somebody entered or left the view.
struct ViewEndpoint {
  CameraId camera{};
  Pixel place;
};

// Clusters the entries and exits into a few portals for each camera. The portals' counts are left
// at 0.
std::vector<Portal> find_portals(const std::vector<ViewEndpoint>& endpoints, const Scene& scene);

// The index in `portals` of the nearest portal in the same camera; -1 if that camera has none.
int nearest_portal(const std::vector<Portal>& portals, const ViewEndpoint& endpoint);

inline ViewEndpoint entry_of(const Segment& segment) {
  return {segment.camera(), segment.first_box().centre()};
}
inline ViewEndpoint exit_of(const Segment& segment) {
  return {segment.camera(), segment.last_box().centre()};
}

}  // namespace floortrace
