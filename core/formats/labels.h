#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/evaluation/marking.h"

// Only scoring and training read labels; tracking never does.

namespace floortrace {

// The folder itself if it is a camera's, or else those in it, that have a gt/gt.txt. Throws
// FileError if none has.
std::vector<std::filesystem::path> labelled_cameras(const std::filesystem::path& folder);

// A camera folder's labels, with frames as the file counts them, from 1. Throws FileError.
std::vector<NumberedBox> read_labels(const std::filesystem::path& camera_folder);

// A floor_gt.csv or a floor.csv. Throws FileError.
std::vector<NumberedPoint> read_floor_points(const std::filesystem::path& file);

// Scores the <camera>.txt and floor.csv in `result` against the gt/gt.txt and floor_gt.csv of a
// camera or scene folder.  Throws FileError.
Evaluation evaluate_folder(const std::filesystem::path& folder, const std::filesystem::path& result,
                           const Monitor& monitor = {});

}  // namespace floortrace
