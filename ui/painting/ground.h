#pragma once

#include "core/base/monitor.h"
#include "core/detection/environment.h"
#include "core/scene/result.h"
#include "ui/painting/floor.h"

namespace floortrace::ui {

// The plan or, without one, the cameras' backgrounds laid flat. It needs no document, and is slow
// to make. Footage that cannot be read is left out, with a notice.
Ground ground_of(const Scene& scene, const Monitor& monitor = {});

// The same for a picture that must show nobody. Without a detector it shows no footage.
Ground deserted_ground_of(const Scene& scene, const Result& result, const Environment& environment,
                          const Monitor& monitor = {});

}  // namespace floortrace::ui
