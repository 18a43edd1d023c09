#pragma once

#include <optional>
#include <vector>

#include "core/analysis/excerpt.h"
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

struct ZoneCrowding {
  std::size_t gauge = 0;
  double area_m2 = 0;
  std::vector<ZoneState> states;  // Evenly spaced over the excerpt.

  // The mean over time of one of the two densities.
  double mean(double ZoneState::*density) const;
  // Averaged over the people inside and over time; none if nobody was ever inside.
  std::optional<double> mean_speed_mps() const;
};

// The area to track. Without one, it is the convex hull of all the result's positions and of the
// zones, widened by half a metre. None if there is nothing to make it of.
std::optional<Shape> walkable_area_of(const Excerpt& excerpt);

// One entry for each of the scene's zones. States are taken at every tick, or at every few ticks if
// there would be more than `most_instants`.
std::vector<ZoneCrowding> crowding_of(const Excerpt& excerpt, int most_instants,
                                      const Monitor& monitor);

}  // namespace floortrace
