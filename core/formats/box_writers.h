#pragma once

#include <string>

#include "core/analysis/excerpt.h"

namespace floortrace {

// The columns are in docs/exchange.md.

std::string mot_text(const Excerpt& excerpt, const Camera& camera);
std::string cvat_mot_zip(const Excerpt& excerpt, const Camera& camera);
std::string aicity_text(const Excerpt& excerpt, int first_frame);

}  // namespace floortrace
