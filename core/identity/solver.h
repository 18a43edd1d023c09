#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/problem.h"
#include "core/identity/solver_context.h"

// Deciding who is who. A run and an edit both start from the constraints and the earlier links, and
// search by the same evidence. Only a run learns a site model.
namespace floortrace {

// Solves the whole recording. `run` comes with its tracklets, cuts and sure joins. It gains the
// links that make its people, the alternatives as passed over, and the learned model. Its tracklets
// are cut where the scene's corrections require that.
void identify(Result& run, const Scene& scene, const IdentityOptions& options,
              const Monitor& monitor = {});

// Solves the problem's tracklets alone, with the run's model. Links that agree with the constraints
// stay, and only people who lose a link are decided anew.
Solution solve_locally(const Problem& problem, const SolverContext& context);

}  // namespace floortrace
