#pragma once

#include "core/scene/turning.h"

// The pairs tell which way is up in a picture: perspective shrinks the floor towards its top.
namespace floortrace {

// How many quarter turns clockwise make the camera's people upright. 0 for a camera that looks
// straight down, or whose pairs do not tell.
int turns_to_upright(const Camera& camera);

Camera upright(const Camera& camera);
Scene upright(Scene scene);

// Converts a result from the pixels of `scene` to those of `upright(scene)`, and back.
void turn_upright(Result& result, const Scene& scene);
void turn_back(Result& result, const Scene& scene);

}  // namespace floortrace
