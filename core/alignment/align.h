#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Clock offsets and calibrations, estimated from where and when the tracked people walk.
struct Alignment {
  std::map<CameraId, FrameClock> clocks;
  std::map<CameraId, Calibration> calibrations;
  // Whether to remove the area to track, because it was drawn in coordinates that no camera had.
  bool drops_area = false;
  // A sentence for each change, with how sure it is, and for each camera that could not be helped.
  std::vector<std::string> report;

  bool changes_anything() const { return !clocks.empty() || !calibrations.empty(); }
  void apply_to(Scene& scene) const;
};

// Finds the offset and drift of each clock, and pairs for each fixed camera that has none: from a
// neighbour or, with no pairs anywhere, from how tall people look. `result` must be of this scene,
// and is best made without linking across cameras.
Alignment align_cameras(const Scene& scene, const Result& result, const Monitor& monitor = {});

// Finds the clocks that are out by enough to matter. If it `may_mend`, and nobody has set any
// camera's start, it returns their mends. Otherwise it warns of them.
Alignment check_clocks(const Scene& scene, const Result& result, const Monitor& monitor,
                       bool may_mend);

}  // namespace floortrace
