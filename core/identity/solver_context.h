#pragma once

#include "core/identity/coverage.h"
#include "core/identity/options.h"
#include "core/scene/result.h"

namespace floortrace {

// What the solver knows besides the tracklets.
struct SolverContext {
  const Scene& scene;
  const Result& run;  // For its cameras' motions.
  const Coverage& coverage;
  const IdentityOptions& options;
};

}  // namespace floortrace
