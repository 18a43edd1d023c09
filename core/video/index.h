#pragma once

#include <filesystem>

#include "core/base/monitor.h"
#include "core/scene/footage.h"

namespace floortrace {

// Counts and times the frames of a video or an image folder from the frames themselves; headers
// are often wrong. A damaged file gives what can be read, and its flaws. Throws FileError for what
// is missing, or gives no frame at all.
FootagePart index_part(const std::filesystem::path& path, const Monitor& monitor = {});

// By its content, whatever it is called. It reads only the start.
bool opens_as_video(const std::filesystem::path& file);

// A part of which only the two sizes are known. Throws FileError.
FootagePart measure_part(const std::filesystem::path& path);

}  // namespace floortrace
