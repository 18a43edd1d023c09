#pragma once

#include <filesystem>
#include <map>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

namespace floortrace {

// The first of its parts that is no longer where it was; null if there is none.
const FootagePart* missing_part(const Camera& camera);

// Looks for the scene's missing footage in `folder` and a few levels below it. Footage is known by
// its content, so it may have been renamed, and a namesake is never taken for it.
std::map<CameraId, std::shared_ptr<const Footage>> find_moved_footage(
    const Scene& scene, const std::filesystem::path& folder, const Monitor& monitor = {});

}  // namespace floortrace
