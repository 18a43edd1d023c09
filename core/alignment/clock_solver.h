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
  ClockShift shift;  // To the clock that most of the cameras which overlap it share.
  double error_s = 0;
  double matched_s = 0;  // How much walking says so.
  // It is more than the error explains, and enough to matter.
  bool is_out = false;
};

// For each camera whose walks match another's. Of two that disagree, the one that started first
// keeps its clock; those among `newcomers` never do.
std::vector<ClockFinding> compare_clocks(const Scene& scene, const std::map<CameraId, Walks>& walks,
                                         const std::set<CameraId>& newcomers,
                                         const Monitor& monitor);

FrameClock shifted_by(FrameClock clock, const ClockShift& shift);

}  // namespace floortrace
