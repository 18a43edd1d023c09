#pragma once

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Whether every box of the result is in a frame of one of the scene's cameras. It may still be out
// of date.
bool belongs_to(const Result& result, const Scene& scene);

// The result as it stood after an earlier stage, from Stage::tracklets on. It has the same
// tracklets, but only the cuts and links made by then, and its people are the groups that those
// imply. Boxes are as detected, and interpolated only over skipped frames and the briefest misses.
Result result_after(Stage stage, const Result& finished, const Scene& scene,
                    const Monitor& monitor = {});

}  // namespace floortrace
