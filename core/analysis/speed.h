#pragma once

#include <optional>
#include <vector>

#include "core/scene/result.h"

namespace floortrace {

// Metres a second at each point of a path: the distance between the positions 0.4 s before and
// after, over that time, which evens out the sway of a stride. Near an end only the other side is
// taken, as by PedPy's single-sided rule. None for a lone point.
std::vector<std::optional<double>> speeds_of(const std::vector<PathPoint>& path,
                                             const SceneClock& clock);

// Gaps do not count.
double length_m_of(const std::vector<PathPoint>& path);

}  // namespace floortrace
