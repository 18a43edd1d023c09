#pragma once

#include <vector>

#include "core/pipeline/calibrate.h"
#include "core/pipeline/networks.h"
#include "core/pipeline/recipe.h"
#include "core/pipeline/summary.h"

namespace floortrace {

// All that association works from. `observations` and `projections` are in the order of the scene's
// cameras.
struct AssociationInputs {
  const Scene& scene;
  std::vector<Observations> observations;  // The detections are freed once they are tracked.
  const Projections& projections;
  const Options& options;
  const Recipe& recipe;
  const Networks& networks;
  const Monitor& monitor;
};

// The strong detections, in the view that the camera's pairs were clicked on.
std::vector<Box> calibrated_boxes(const Camera& camera, const Observations& seen,
                                  const Options& options);

// From detections to people: tracklets, cleave, re-connect, link, fill. It touches no file. Where
// the recipe names a network that is not there, the training-free rule stands in.
Result associate(AssociationInputs inputs, StageSeconds& seconds);

}  // namespace floortrace
