#pragma once

#include <map>
#include <set>

#include "core/scene/scene.h"

// Spots that two cameras see and nobody has measured; see PointPair::tie.
namespace floortrace {

// By tie.
using TiePlaces = std::map<int, FloorPoint>;

// Of pairs of two cameras, tied or measured.
bool is_same_spot(const PointPair& a, const PointPair& b);
bool has_ties(const Scene& scene);
// A number that no pair has.
int unused_tie(const Scene& scene);

void move_ties(Scene& scene, const TiePlaces& places);
// How far that would move the one that it moves furthest.
double furthest_move_m(const Scene& scene, const TiePlaces& places);

// `places` are in that camera's pairs. A tied spot that one camera alone would still have says
// nothing, so it goes there too.
void remove_pairs(Scene& scene, CameraId camera, const std::set<int>& places);

}  // namespace floortrace
