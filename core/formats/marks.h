#pragma once

#include <filesystem>
#include <string>

#include "core/base/monitor.h"
#include "core/formats/box_rules.h"
#include "core/scene/scene.h"

// The files of teaching: a camera's marks, and what it has been taught. docs/teaching.md describes
// both. The readers throw FileError, and then change nothing.
namespace floortrace {

// From any file that read_boxes takes. Its frames replace the camera's of the same numbers.
void import_marks(Camera& camera, const std::filesystem::path& file, const BoxRules& rules = {},
                  const Monitor& monitor = {});
std::string marks_text(const Camera& camera);

void import_taught(Camera& camera, const std::filesystem::path& file);
std::string taught_bytes(const TaughtDetector& taught);

}  // namespace floortrace
