#pragma once

#include <optional>

#include "core/papers/papers.h"
#include "core/pipeline/options.h"

namespace floortrace {

// None for `auto`.
std::optional<Paper> paper_of(Method method);

// From detections to people, by the method. `networks` are its paper's.
Result associate(Method method, AssociationInputs inputs, const Networks& networks);

// The papers' methods detect in every frame and embed every box, as the papers do.
ObserveOptions observe_options_of(const Options& options);
// Under the project's own settings, with nothing that only a paper's method needs.
ObserveOptions observe_options_of(const Project& project);

}  // namespace floortrace
