#pragma once

#include "core/perception/manifest.h"

namespace floortrace {

// A user's "detector" or "embedder": a model file, whose layout is told by its shapes, or a JSON
// descriptor of one, as docs/models.md has it. Throws FileError, saying what was expected and what
// was found.
ModelSpec read_own_model(const std::filesystem::path& file, const std::string& role);

}  // namespace floortrace
