#pragma once

#include "core/teaching/spotter.h"

namespace floortrace {

// Up to `count` frames of the camera, away from those that it has marks in, where the detector is
// least sure or most is unexplained. Each has the people whom it does find. By frame. Throws Error.
std::vector<MarkedFrame> suggest_frames(const Camera& as_filmed, int count,
                                        const StockSearch& stock, const Monitor& monitor = {});

}  // namespace floortrace
