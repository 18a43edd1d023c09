#pragma once

#include <array>

#include "core/scene/scene.h"

// With no plan, a rectangle of known sides on the ground founds the floor's coordinates.
namespace floortrace {

using RectangleCorners = std::array<Pixel, 4>;

// Whether they go round it in order, either way.
bool go_round(const RectangleCorners& corners);

// Not where a plan or the user's pairs have founded the coordinates already.
bool may_found_floor(const Scene& scene);

// Gives the camera those four pairs, with the origin at the first corner and the floor as it looks
// from above. Pairs that were only proposed are in other coordinates, so all cameras lose them.
// `frame` is where the corners were clicked.
void found_floor(Scene& scene, CameraId camera, const RectangleCorners& corners, int frame,
                 double first_side_m, double second_side_m);

}  // namespace floortrace
