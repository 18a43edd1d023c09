#pragma once

#include "core/base/monitor.h"
#include "core/identity/options.h"
#include "core/scene/result.h"

namespace floortrace {

// Decides who is who in the whole recording. `run` comes with its tracklets, cuts and sure joins.
// It gains the links that make its people, their near rivals as passed over, and the learned model.
// Its tracklets are cut where the scene's corrections require that.
void identify(Result& run, const Scene& scene, const IdentityOptions& options,
              const Monitor& monitor = {});

}  // namespace floortrace
