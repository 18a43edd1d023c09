#pragma once

#include "core/scene/scene.h"

// Lines, zones and the area stay on their ground when the pairs change.
//
// A shape that was drawn on the cameras' pictures has landmarks there, and follows every change. A
// shape that was given in metres keeps them while the pairs are only improved, and gets landmarks
// when a camera's pairs are replaced by those of another floor. A plan or a map is the ground
// itself, so what is put on one stays.
namespace floortrace {

// For corners that have just been drawn on the floor.
void add_landmarks(Scene& scene, const std::vector<FloorPoint>& corners);

// Call it after every edit of the cameras or the shapes. It also puts on the floor the shapes that
// were drawn in a picture.
void keep_on_ground(const Scene& before, Scene& after);

}  // namespace floortrace
