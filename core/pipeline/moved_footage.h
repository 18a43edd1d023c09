#pragma once

#include <filesystem>
#include <map>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

namespace floortrace {

// The camera's first part whose file is missing; null if there is none.
const FootagePart* missing_part(const Camera& camera);

// Looks for the scene's missing footage in `folder` and a few levels below it. Footage is
// recognised by its content, so a renamed file is found, and another file of the same name is not
// taken.
std::map<CameraId, std::shared_ptr<const Footage>> find_moved_footage(
    const Scene& scene, const std::filesystem::path& folder, const Monitor& monitor = {});

}  // namespace floortrace
