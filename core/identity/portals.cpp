#include "core/identity/portals.h"

#include <algorithm>

namespace floortrace {
namespace {

constexpr int kMostPortals = 6;  // Of one camera.
// Of the picture's diagonal.
constexpr double kPortalRadius = 0.22;
constexpr std::size_t kEnoughCentres = 200;

// The middle of the fullest circle.
Pixel densest_place(const std::vector<Pixel>& places, double radius_px) {
  Pixel best;
  double most = 0;
  for (std::size_t i = 0; i < places.size(); i += 1 + places.size() / kEnoughCentres) {
    Pixel sum;
    double weight = 0;
    for (const Pixel other : places) {
      const double nearness = std::max(0.0, 1 - distance(places[i], other) / radius_px);
      sum = {sum.x + nearness * other.x, sum.y + nearness * other.y};
      weight += nearness;
    }
    if (weight > most)
      std::tie(most, best) = std::pair(weight, Pixel{sum.x / weight, sum.y / weight});
  }
  return best;
}

}  // namespace

std::vector<Portal> find_portals(const std::vector<ViewEndpoint>& endpoints, const Scene& scene) {
  std::vector<Portal> portals;
  for (const Camera& camera : scene.cameras) {
    const double radius_px = kPortalRadius * std::hypot(camera.size.width, camera.size.height);
    std::vector<Pixel> places;
    for (const ViewEndpoint& each : endpoints) {
      if (each.camera == camera.id) places.push_back(each.place);
    }
    for (int count = 0; count < kMostPortals && !places.empty(); ++count) {
      const Pixel centre = densest_place(places, radius_px);
      portals.push_back({camera.id, centre});
      std::erase_if(places, [&](Pixel each) { return distance(each, centre) <= radius_px; });
    }
  }
  return portals;
}

int nearest_portal(const std::vector<Portal>& portals, const ViewEndpoint& endpoint) {
  int nearest = -1;
  for (int i = 0; i < std::ssize(portals); ++i) {
    if (portals[i].camera == endpoint.camera &&
        (nearest < 0 || distance(portals[i].place, endpoint.place) <
                            distance(portals[nearest].place, endpoint.place)))
      nearest = i;
  }
  return nearest;
}

}  // namespace floortrace
