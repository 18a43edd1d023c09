#pragma once

#include <vector>

#include "core/pipeline/calibrate.h"
#include "core/pipeline/options.h"
#include "core/pipeline/summary.h"

namespace floortrace {

// From detections to people: tracklets, cleave, re-connect, link, fill. It touches no file.
// `observations` and `projections` are in the order of the scene's cameras.
Result associate(const Scene& scene, const std::vector<Observations>& observations,
                 const Projections& projections, const Options& options, StageSeconds& seconds,
                 const Monitor& monitor = {});

}  // namespace floortrace
