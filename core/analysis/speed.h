#pragma once

#include <optional>
#include <vector>

#include "core/scene/result.h"

namespace floortrace {

// The velocity at each point of a path, in metres a second. It is the central difference over 0.4 s
// to either side, which evens out the sway of a stride. Near an end only one side is used, as in
// PedPy's single-sided rule. None for a lone point.
std::vector<std::optional<FloorPoint>> velocities_of(const std::vector<PathPoint>& path,
                                                     const SceneClock& clock);
// The magnitudes of those velocities.
std::vector<std::optional<double>> speeds_of(const std::vector<PathPoint>& path,
                                             const SceneClock& clock);

// The distance walked, leaving out the gaps in the path. It is measured in strides, so that the
// trembling of somebody who stands adds nothing.
double length_m_of(const std::vector<PathPoint>& path);

}  // namespace floortrace
