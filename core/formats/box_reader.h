#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/evaluation/matching.h"
#include "core/formats/box_rules.h"
#include "core/scene/scene.h"

// The one reader of other tools' tracks and labels, for importing, scoring and training. Every
// function throws FileError.
namespace floortrace {

struct BoxFile {
  // Each of some track, in the camera's pixels, with frames from 1.
  std::vector<NumberedBox> boxes;
  // The number that the file gives the video's first frame. None if nothing settles it, and 1 was
  // assumed.
  std::optional<int> first_frame;
};

// Marks are labels whose boxes need not be of any track.
enum class BoxContent { tracks, labels, marks };

// A table, CVAT for video, a zip of either, or a folder with a file for each frame; told by
// content. The camera's size and its count of frames may be 0, for unknown.
BoxFile read_boxes(const std::filesystem::path& path, BoxContent content, const Camera& camera,
                   const BoxRules& rules = {}, const Monitor& monitor = {});

// The file in a folder that is named after the camera, or the folder that has its files for each
// frame. With `is_only_camera`, those may have any name.
std::optional<std::filesystem::path> find_boxes(const std::filesystem::path& folder,
                                                const Camera& camera, bool is_only_camera);

}  // namespace floortrace
