#pragma once

#include <map>

#include "core/scene/scene.h"

// Spots that two cameras see and nobody has measured; see PointPair::tie.
namespace floortrace {

// By tie.
using TiePlaces = std::map<int, FloorPoint>;

// Where the tied spots must be for all cameras to fit their pairs best, while the measured spots
// stay. It is a bundle adjustment on the floor.
TiePlaces refine_ties(const Scene& scene);

void move_ties(Scene& scene, const TiePlaces& places);
// How far that would move the one that it moves furthest.
double furthest_move_m(const Scene& scene, const TiePlaces& places);

// A number that no pair has.
int unused_tie(const Scene& scene);

}  // namespace floortrace
