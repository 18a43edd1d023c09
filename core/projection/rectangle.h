#pragma once

#include <array>

#include "core/scene/scene.h"

// Without a plan, a rectangle of known size on the ground defines the floor's coordinates.
namespace floortrace {

using RectangleCorners = std::array<Pixel, 4>;

// Whether the corners are in order round the rectangle, in either direction.
bool go_round(const RectangleCorners& corners);

// False if a plan, or pairs that are not merely approximate, already define the coordinates.
bool may_define_floor(const Scene& scene);

// Gives the camera those four pairs, with the origin at the first corner and the floor as it looks
// from above. Pairs that were only proposed are in other coordinates, so all cameras lose them.
// `frame` is where the corners were clicked.
void define_floor(Scene& scene, CameraId camera, const RectangleCorners& corners, int frame,
                  double first_side_m, double second_side_m);

}  // namespace floortrace
