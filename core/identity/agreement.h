#pragma once

#include <vector>

#include "core/identity/segment.h"

namespace floortrace {

// Two segments that are near each other at one tick.
struct Encounter {
  int tick = 0;
  int a = 0;  // Indices of segments, a < b.
  int b = 0;
};

// Sweeps along x at each tick, and so never tries all pairs. Segments without fixes have no
// encounters.
std::vector<Encounter> find_encounters(const std::vector<Segment>& segments,
                                       const SceneClock& ticks);

// How far the cameras disagree about where people stand, beyond what their covariances explain: the
// standard deviation to add to each fix, in metres. Measured on people who are mutual nearest
// neighbours in two views; 0 where the views hardly overlap.
double measure_disagreement(const std::vector<Segment>& segments,
                            const std::vector<Encounter>& encounters, const SceneClock& ticks);

}  // namespace floortrace
