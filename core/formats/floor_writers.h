#pragma once

#include <string>

#include "core/analysis/excerpt.h"
#include "core/base/files.h"

namespace floortrace {

// The columns are in docs/exchange.md.

void write_floor_csv(const Excerpt& excerpt, const TextSink& sink);
std::string petrack_text(const Excerpt& excerpt);
// `epsg` is the code of the map's coordinate system; 0 to name none.
std::string geojson_text(const Excerpt& excerpt, int epsg);

}  // namespace floortrace
