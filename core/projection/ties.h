#pragma once

#include <map>
#include <set>

#include "core/scene/scene.h"

// Spots that two cameras see and nobody has measured; see PointPair::tie.
namespace floortrace {

// By tie.
using TiePlaces = std::map<int, FloorPoint>;

// Whether two cameras' pairs show the same spot, be it tied or measured.
bool is_same_spot(const PointPair& a, const PointPair& b);
bool has_ties(const Scene& scene);
// A tie number that no pair has.
int unused_tie(const Scene& scene);

void move_ties(Scene& scene, const TiePlaces& places);
// The greatest distance that move_ties would move any spot.
double furthest_move_m(const Scene& scene, const TiePlaces& places);

// `places` are indices into that camera's pairs. A tie that would be left in only one camera
// constrains nothing, so it is removed there too.
void remove_pairs(Scene& scene, CameraId camera, const std::set<int>& places);

}  // namespace floortrace
