#pragma once

#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// All current warnings: those of the inputs, then those of the run, if there has been one. The
// commands, the window, summary.json and the report all show this list.
std::vector<Warning> warnings_of(const Scene& scene, const Result* result = nullptr);

// A notice that only a span has been tracked; empty if everything has. The user asked for the span,
// so it is not a warning.
std::string span_notice_of(const Scene& scene, const Result& result);

}  // namespace floortrace
