#pragma once

#include <optional>
#include <vector>

#include "core/scene/result.h"

namespace floortrace {

// Metres a second along x and y at each point of a path: the way between the positions 0.4 s before
// and after, over that time, which evens out the sway of a stride. Near an end only the other side
// is taken, as by PedPy's single-sided rule. None for a lone point.
std::vector<std::optional<FloorPoint>> velocities_of(const std::vector<PathPoint>& path,
                                                     const SceneClock& clock);
// The lengths of those.
std::vector<std::optional<double>> speeds_of(const std::vector<PathPoint>& path,
                                             const SceneClock& clock);

// Gaps do not count.
double length_m_of(const std::vector<PathPoint>& path);

}  // namespace floortrace
