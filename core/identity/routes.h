#pragma once

#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// A way that people took while no camera saw them, from one portal to another.
struct UsedRoute {
  Portal from;
  Portal to;
  std::vector<double> transits_s;  // Ascending; one for each time that somebody took it.
};

// The routes that the result's people took, most used first. A few seconds' occlusion in one view
// is not a route.
std::vector<UsedRoute> routes_of(const Result& result, const Scene& scene);

}  // namespace floortrace
