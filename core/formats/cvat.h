#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/analysis/excerpt.h"
#include "core/evaluation/matching.h"

namespace floortrace {

// CVAT for video 1.1. Every box is a keyframe, and carries its person's number, since CVAT numbers
// tracks anew.
std::string cvat_text(const Excerpt& excerpt, const Camera& camera);

// Its people's boxes in the camera's pixels, interpolated between keyframes, with frames from 1.
// `text` is that of `file`. Throws FileError.
std::vector<NumberedBox> parse_cvat(const std::filesystem::path& file, const std::string& text,
                                    const Camera& camera);

}  // namespace floortrace
