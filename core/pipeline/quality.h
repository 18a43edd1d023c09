#pragma once

#include "core/pipeline/options.h"

namespace floortrace {

// The detector's options with what `quality` decides filled in. The papers' methods detect in every
// frame, as the papers do, and so are always at the best.
DetectOptions detect_options_of(const Options& options);
EmbedOptions embed_options_of(const Options& options);

}  // namespace floortrace
