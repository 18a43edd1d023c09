#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/analysis/excerpt.h"
#include "core/formats/box_table.h"

namespace floortrace {

// CVAT for video 1.1. Every box is a keyframe, and carries its person's number, since CVAT numbers
// tracks anew. `size` is that of the picture that the boxes are in.
std::string cvat_text(const Excerpt& excerpt, const Camera& camera, PictureSize size);

// The tracks' boxes, interpolated between keyframes. They are scaled to the camera's pixels if the
// file states its picture size. `text` is the content of `file`. Throws FileError.
BoxTable parse_cvat(const std::filesystem::path& file, const std::string& text,
                    const Camera& camera);

}  // namespace floortrace
