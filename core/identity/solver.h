#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/problem.h"
#include "core/identity/setting.h"

// Deciding who is who. A run and an edit start alike, from the constraints and what was decided
// before, and search by the same evidence; only a run learns.
namespace floortrace {

// Decides over the whole recording. `run` comes with its tracklets, cuts and sure joins. It is left
// with links that make its people, the alternatives as passed over, and the model that was learned;
// and its tracklets are cut where the scene's corrections ask for that.
void identify(Result& run, const Scene& scene, const IdentityOptions& options,
              const Monitor& monitor = {});

// Solves for the problem's tracklets alone, by the run's model. Whatever of its links can stand
// beside the constraints stays, and only people who lose one are decided anew.
Solution solve_locally(const Problem& problem, const Setting& setting);

}  // namespace floortrace
