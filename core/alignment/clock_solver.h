#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/alignment/clock_match.h"
#include "core/base/monitor.h"
#include "core/scene/scene.h"

namespace floortrace {

struct ClockFinding {
  CameraId camera{};
  // From this camera's clock to the one that most of its overlapping cameras share.
  ClockShift shift;
  double error_s = 0;
  double matched_s = 0;  // Seconds of matched walking that support the shift.
  // Whether the shift exceeds its error, and is large enough to matter.
  bool is_out = false;
};

// A finding for each camera whose walks match another's. Where two disagree, the camera that
// started first keeps its clock, unless it is one of `newcomers`.
std::vector<ClockFinding> compare_clocks(const Scene& scene, const std::map<CameraId, Walks>& walks,
                                         const std::set<CameraId>& newcomers,
                                         const Monitor& monitor);

FrameClock shifted_by(FrameClock clock, const ClockShift& shift);

}  // namespace floortrace
