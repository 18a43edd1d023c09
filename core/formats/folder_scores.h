#pragma once

#include <filesystem>

#include "core/base/monitor.h"
#include "core/evaluation/marking.h"
#include "core/formats/box_rules.h"

namespace floortrace {

struct ScoringRules {
  BoxRules of_result;
  BoxRules of_labels;
};

// Scores each camera's boxes and the floor.csv in `result` against the gt/gt.txt and floor_gt.csv
// of a camera or scene folder. Warns where result and labels seem to differ in frame numbering or
// coordinates. Throws FileError.
Evaluation evaluate_folder(const std::filesystem::path& folder, const std::filesystem::path& result,
                           const ScoringRules& rules = {}, const Monitor& monitor = {});

}  // namespace floortrace
