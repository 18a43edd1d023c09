#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/base/monitor.h"
#include "core/scene/clock.h"
#include "core/scene/footage.h"

namespace floortrace {

struct IndexedFootage {
  Footage footage;
  // None where nothing tells the rate, as for an image folder.
  std::optional<FrameClock> clock;
};

// Counts and times the frames of a video or an image folder from the frames themselves; headers
// are often wrong. Throws FileError for what is missing, truncated or no video.
IndexedFootage index_footage(const std::filesystem::path& path, const Monitor& monitor = {});

// From sizes and samples of the bytes, so that it is instant for any length.
std::string fingerprint_of(const std::filesystem::path& path);

// Throws FileError if the footage has gone, or is no longer what was indexed.
void require_unchanged(const Footage& footage);

}  // namespace floortrace
