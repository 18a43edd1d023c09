#pragma once

#include <map>
#include <string>

#include "core/base/digest.h"
#include "core/scene/scene.h"

// Digests of a scene. Paths are no part of any. Projects store them, so a change needs a migration.
namespace floortrace {

// The camera must have footage.
std::string footage_key(const Camera& camera);
void add_calibration(Digest& digest, const Camera& camera);
// A digest of all that the user has told us about the cameras and the floor.
std::string scene_key(const Scene& scene);

// The same with the options that differ from their defaults. A result's key begins with it,
// whichever release made the result, and so tells whether the user has changed anything since.
std::string project_key(const Scene& scene, const std::map<std::string, std::string>& settings);

}  // namespace floortrace
