#pragma once

#include <string>
#include <vector>

#include "core/alignment/align.h"
#include "core/base/stage_timer.h"
#include "core/networks/device.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"
#include "core/trajectory/leftovers.h"

namespace floortrace {

// The stage's key under "seconds" in summary.json.
std::string name_of(Stage stage);

struct RunOutcome {
  Scene scene;    // Without its given detections, which are as large as the result.
  Result found;   // Before corrections.
  Result result;  // With them.
  bool was_up_to_date = false;
  Alignment mended_clocks;  // The project and `scene` have them already.
  // For each camera, in the scene's order.
  std::vector<int> detection_counts;
  std::vector<int> embedding_counts;
  std::vector<Leftovers> leftovers;
  std::optional<Device> trained_on;
  StageSeconds seconds;
  double inference_s = 0;  // The part of `seconds` in which a pretrained model was running.

  std::string one_line() const;
  // The content of summary.json.
  std::string json() const;
};

}  // namespace floortrace
