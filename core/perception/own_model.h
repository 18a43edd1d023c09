#pragma once

#include "core/perception/manifest.h"

namespace floortrace {

// Reads a user's "detector" or "embedder": a model file, whose layout is inferred from its shapes,
// or a JSON descriptor of one, as in docs/detection.md. Throws FileError, saying what was expected
// and what was found.
ModelSpec read_own_model(const std::filesystem::path& file, const std::string& role);

}  // namespace floortrace
