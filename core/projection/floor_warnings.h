#pragma once

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

// Reasons to doubt the metres of a result.
namespace floortrace {

// From a camera's pairs alone: those that are swapped or wrong, or a floor that is approximate.
void check_pairs(const Camera& camera, const Monitor& monitor);

// Cameras whose floors are too far apart to be on one map.
void check_one_map(const Scene& scene, const Monitor& monitor);

// From the people: giants or dwarfs tell of a wrong unit, and feet far from all pairs of a wrong
// picture size.
void check_against_people(const Camera& camera, const Result& result, const Monitor& monitor);

}  // namespace floortrace
