#pragma once

#include <string>

#include "core/analysis/measures.h"

// The tables that have no plot, as CSV. Their columns are in docs/results.md.
namespace floortrace {

std::string lines_table(const Measures& measures, const Scene& scene);
std::string accuracy_table(const Measures& measures, const Scene& scene);
std::string zones_table(const Measures& measures, const Scene& scene);
std::string people_table(const Excerpt& excerpt, const Measures& measures);
std::string kinds_table(const Measures& measures);
std::string flow_by_kind_table(const Measures& measures, const Scene& scene);

}  // namespace floortrace
