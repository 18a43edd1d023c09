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

// Those of the result's people, most used first. Being hidden in one view for a few seconds is no
// route.
std::vector<UsedRoute> routes_of(const Result& result, const Scene& scene);

}  // namespace floortrace
