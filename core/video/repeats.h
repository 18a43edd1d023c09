#pragma once

#include <memory>

#include "core/base/monitor.h"
#include "core/scene/footage.h"

namespace floortrace {

// The share of frames that only repeat the one before, though things move just before and after
// them. It is judged from a few runs of frames, and is 0 where too little moves in those.
double repeated_share(const std::shared_ptr<const Footage>& footage, double rate_hz,
                      const Monitor& monitor = {});

}  // namespace floortrace
