#pragma once

#include <string>

#include "core/analysis/excerpt.h"
#include "core/base/files.h"

namespace floortrace {

// Other tools see a video's pixels as it stores them, square or not.
void use_stored_pixels(Excerpt& excerpt);

// The columns are in docs/exchange.md.

void write_mot(const Excerpt& excerpt, const Camera& camera, const TextSink& sink);
std::string cvat_mot_zip(const Excerpt& excerpt, const Camera& camera);
std::string aicity_text(const Excerpt& excerpt, int first_frame);

}  // namespace floortrace
