#pragma once

#include <filesystem>
#include <string>

#include "core/scene/footage.h"

namespace floortrace {

// Of a video or an image folder. From sizes and samples of the bytes, so that it is instant for
// any length.
std::string fingerprint_of(const std::filesystem::path& path);

// Throws FileError if the part has gone, or is no longer what was indexed.
void require_unchanged(const FootagePart& part);

}  // namespace floortrace
