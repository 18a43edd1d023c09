#pragma once

#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// All that stand: those of the inputs, then those of the run, if there has been one. The commands,
// the window, summary.json and the report all show this list.
std::vector<Warning> warnings_of(const Scene& scene, const Result* result = nullptr);

// That only a span has been tracked; empty if all has. It was asked for, so it is no warning.
std::string span_notice_of(const Scene& scene, const Result& result);

}  // namespace floortrace
