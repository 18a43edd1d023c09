#pragma once

#include <string>

#include "core/analysis/excerpt.h"
#include "core/base/files.h"

namespace floortrace {

// The columns are in docs/exchange.md.

void write_floor_csv(const Excerpt& excerpt, const TextSink& sink);
std::string petrack_text(const Excerpt& excerpt);
// In the system with the code `epsg`, or in longitude and latitude if that is 0. A floor on no
// known map is taken to be in that system already, or else stays in its own metres. Throws Error.
std::string geojson_text(const Excerpt& excerpt, int epsg);

}  // namespace floortrace
