#pragma once

#include <vector>

#include "core/pipeline/options.h"

namespace floortrace {

// Each set of linked tracklets as a person, with filled boxes and a fused path inside the area,
// numbered by first appearance. `observations` are by camera and `fixes` by tracklet.
std::vector<Person> assemble_people(const Scene& scene,
                                    const std::vector<Observations>& observations,
                                    const Result& result, const std::vector<Fixes>& fixes,
                                    const Options& options, const Monitor& monitor);

}  // namespace floortrace
