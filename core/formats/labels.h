#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/evaluation/metrics.h"

namespace floortrace {

struct Evaluation {
  std::vector<std::pair<std::string, Scores>> cameras;
  // Each camera scored alone, then combined.
  std::optional<Scores> single;
  // Cameras laid end to end, so that an id must hold across them. Only for a calibrated scene.
  std::optional<Scores> multi;
  std::optional<Scores> floor;
};

// Scores the <camera>.txt and floor.csv in `result` against the gt/gt.txt and floor_gt.csv of a
// camera or scene folder. The only reader of labels. Throws FileError.
Evaluation evaluate_folder(const std::filesystem::path& folder, const std::filesystem::path& result,
                           const Monitor& monitor = {});

}  // namespace floortrace
