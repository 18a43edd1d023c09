#pragma once

#include "core/detection/hardware.h"
#include "core/detection/manifest.h"

namespace floortrace {

// Reads a user's "detector" or "embedder": a model file, whose layout is inferred from its shapes,
// or a JSON descriptor of one, as in docs/detection.md. Throws FileError, saying what was expected
// and what was found. A model whose shapes leave its layout open is run once, on `hardware`.
ModelSpec read_own_model(const std::filesystem::path& file, const std::string& role,
                         const Hardware& hardware = {});

}  // namespace floortrace
