#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// What the people themselves say about clocks and cameras.
struct Alignment {
  std::map<CameraId, FrameClock> clocks;
  std::map<CameraId, Calibration> calibrations;
  // The area to track was on no floor that a camera knew.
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

// Warns of each clock that aligning would change by enough to matter.
void check_clocks(const Scene& scene, const Result& result, const Monitor& monitor);

}  // namespace floortrace
