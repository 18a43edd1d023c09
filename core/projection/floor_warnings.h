#pragma once

#include "core/base/monitor.h"
#include "core/projection/floor_fit.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

// Reasons to doubt the metres of a result.
namespace floortrace {

// Warns, from a camera's pairs alone, of swapped or wrong pairs and of an approximate floor.
void check_pairs(const Camera& camera, const Monitor& monitor);

// Warns of cameras whose floors are too far apart to be on one map.
void check_one_map(const Scene& scene, const Monitor& monitor);

// False, with a warning, if the pairs are surely wrong as a whole: they contradict each other, or
// by them the people in the `seen` boxes have a height that nobody has. The other checks name the
// cause.
bool can_give_metres(const Camera& camera, const FloorFit& fit, const std::vector<Box>& seen,
                     const Monitor& monitor);

// Warns where people come out far too tall or short, which suggests a wrong unit, or walk far from
// all pairs, which suggests a wrong picture size.
void check_against_people(const Camera& camera, const Result& result, const Monitor& monitor);

}  // namespace floortrace
