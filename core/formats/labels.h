#pragma once

#include <filesystem>
#include <vector>

#include "core/evaluation/matching.h"

// Only scoring and training read labels; tracking never does.

namespace floortrace {

// The camera folders with a gt/gt.txt: `folder` itself if it is a camera's, or else its subfolders.
std::vector<std::filesystem::path> cameras_with_labels(const std::filesystem::path& folder);
// As cameras_with_labels, but throws FileError if there are none.
std::vector<std::filesystem::path> labelled_cameras(const std::filesystem::path& folder);

// A camera folder's labels, with frames from 1. Throws FileError.
std::vector<NumberedBox> read_labels(const std::filesystem::path& camera_folder);

// A floor_gt.csv or a floor.csv. Throws FileError.
std::vector<NumberedPoint> read_floor_points(const std::filesystem::path& file);

}  // namespace floortrace
