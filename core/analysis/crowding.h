#pragma once

#include <optional>
#include <vector>

#include "core/analysis/passages.h"
#include "core/analysis/shape.h"
#include "core/base/monitor.h"

// How dense and how fast the crowd in a zone is, as PedPy defines those.
namespace floortrace {

struct ZoneState {
  double time_s = 0;
  bool is_anybody_on_floor = false;
  // People per square metre: by counting those inside, and by the shares of everybody's Voronoi
  // cells that lie inside.
  double density = 0;
  double voronoi_density = 0;
  std::optional<double> speed_mps;  // The mean speed of the people inside.
};

// Fruin's levels of service, from A for free movement to F for a crush.
struct LevelOfService {
  char letter = 'A';
  bool is_queue = false;  // People mostly stand there, so it is on his scale for queues.
};

// For a zone that is not on the floor, the area is 0 and there are no states.
struct ZoneCrowding {
  std::size_t gauge = 0;
  double area_m2 = 0;
  // These are of every recorded instant. The speed is averaged over the people inside.
  double density = 0;
  double peak_density = 0;  // The mean in the densest quarter of an hour.
  std::optional<double> speed_mps;
  std::vector<ZoneState> states;  // Evenly spaced over the recorded time.

  double mean_voronoi_density() const;
  // At the peak density.
  LevelOfService level_of_service() const;
};

// The area to track. Without one, it is the convex hull of all the result's positions and of the
// zones, widened by half a metre. None if there is nothing to make it of.
std::optional<Shape> walkable_area_of(const Excerpt& excerpt);

// One entry for each of the zones. States are taken at every recorded tick, or at every few ticks
// if there would be more than `most_instants`.
std::vector<ZoneCrowding> crowding_of(const Excerpt& excerpt, const std::vector<ZoneUse>& uses,
                                      int most_instants, const Monitor& monitor);

}  // namespace floortrace
