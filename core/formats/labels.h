#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/evaluation/matching.h"

// Only scoring and training read labels; tracking never does.

namespace floortrace {

struct Evaluation {
  std::vector<std::pair<std::string, Scores>> cameras;
  // Each camera scored alone, then combined.
  std::optional<Scores> single;
  // Cameras laid end to end, so that an id must hold across them. Only for a calibrated scene.
  std::optional<Scores> multi;
  std::optional<Scores> floor;
};

// The folder itself if it is a camera's, or else those in it, that have a gt/gt.txt. Throws
// FileError if none has.
std::vector<std::filesystem::path> labelled_cameras(const std::filesystem::path& folder);

// A camera folder's labels, with frames as the file counts them, from 1. Throws FileError.
std::vector<NumberedBox> read_labels(const std::filesystem::path& camera_folder);

// Scores the <camera>.txt and floor.csv in `result` against the gt/gt.txt and floor_gt.csv of a
// camera or scene folder.  Throws FileError.
Evaluation evaluate_folder(const std::filesystem::path& folder, const std::filesystem::path& result,
                           const Monitor& monitor = {});

}  // namespace floortrace
